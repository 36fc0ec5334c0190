// Runs any lane program. A group takes a tile through one instruction after another, so all its
// work items take the same branch. Each touches only its own lanes of the group's registers, and
// needs no barrier.
kernel void run(PROGRAM_ARGUMENTS) {
  const Terms terms = TERMS;
  const int length = image[0], inputs = image[1], outputs = image[2];
  global narrow *narrow_file = (global narrow *)registers + get_group_id(0) * image[4] * TILE;
  global wide *wide_file = (global wide *)(narrow_file + ((image[3] + 1) & ~1u) * TILE);
  EACH_TILE {
    const int vectors = VECTORS_OF_TILE;
    EACH_VECTOR {
      narrow_file[v] = 0;
      narrow_file[TILE + v] = ~0u;
    }
    for (int column = 0; column < inputs; column++) {
      EACH_VECTOR narrow_file[(2 + column) * TILE + v] = INPUT(column);
    }
    for (int index = 0; index < length; index++) {
      global const uint *step = INSTRUCTION(index);
      const int r0 = step[1] * TILE, r1 = step[2] * TILE, r2 = step[3] * TILE, r3 = step[4] * TILE;
      CONSTANTS(index);
      switch (step[0]) {
$CASES
      }
    }
    for (int column = 0; column < outputs; column++) {
      EACH_VECTOR OUTPUT(column, narrow_file[(2 + inputs + column) * TILE + v]);
    }
  }
}

// The long loop of the self-test. It leaves the turns that it made, and a value that needs them all.
kernel void spin(global uint *words, int turns) {
  if (get_global_id(0) == 0) {
    for (int turn = 0; turn < turns; turn++) {
      words[0] += words[1] != 0;
      words[1] = (words[1] ^ words[1] >> 7) * 69069 + 1;
    }
  }
}
