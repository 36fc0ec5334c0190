// Runs one lane program, whose instructions stand in the body.
kernel void run(PROGRAM_ARGUMENTS) {
  const Terms terms = TERMS;
  EACH_TILE {
    const int vectors = VECTORS_OF_TILE;
    EACH_VECTOR {
$BODY
    }
  }
}
