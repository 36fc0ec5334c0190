// What every kernel starts with. The host defines WIDTH, TILE, GROUP, FLOATS and GPU.

#define PASTE_NOW(left, right) left##right
#define PASTE(left, right) PASTE_NOW(left, right)

// A true comparison is 1 for scalars and all ones for vectors: MASK hides the difference.
#if WIDTH == 1
#define VECTOR(type) type
#define LOAD(from) (*(from))
#define STORE(value, to) (*(to) = (value))
#define MASK(test) (0u - (uint)(test))
#else
#define VECTOR(type) PASTE(type, WIDTH)
#define LOAD(from) VECTOR(vload)(0, from)
#define STORE(value, to) VECTOR(vstore)(value, 0, to)
#define MASK(test) NARROW(CONVERT(int, test))
#endif

typedef VECTOR(uint) narrow;
typedef VECTOR(ulong) wide;

#define CONVERT(type, value) VECTOR(convert_##type)(value)
#define NARROW(value) VECTOR(as_uint)(value)
#define SIGNED(value) VECTOR(as_int)(value)
#define WIDE(value) VECTOR(as_ulong)(value)
#define LONG(value) VECTOR(as_long)(value)
#define REAL(value) VECTOR(as_double)(value)
#define EXTEND(value) WIDE(CONVERT(long, SIGNED(value)))

// A vector, for the operations that must take its lanes one by one.
typedef union {
  narrow all;
  uint each[WIDTH];
} Lanes;

#define EACH_LANE for (int l = 0; l < WIDTH; l++)

// The lanes of the vector at `lane` that lie before `lanes`.
constant uint POSITIONS[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
#define LIVE MASK(LOAD(POSITIONS) + (uint)lane < (uint)lanes)

// The two kernels that run lane programs take the same arguments, and read the same image.
#define PROGRAM_ARGUMENTS                                                                  \
  global const uint *restrict image, int lanes, global const uint *restrict in,            \
      int in_start, int in_stride, global uint *restrict out, int out_start,               \
      int out_stride, global uint *registers, global const uint *heap, int heap_words,     \
      global const uint *constants, int constant_words, global const uint *arities,        \
      int functors, global int *trouble
#define TERMS {heap, constants, arities, trouble, heap_words, constant_words, functors}
#define INSTRUCTION(index) (image + 8 + 8 * (index))
#define CONSTANTS(index) \
  const uint k = INSTRUCTION(index)[5], h = INSTRUCTION(index)[6], j = INSTRUCTION(index)[7]
#define INPUT(column) LOAD(in + in_start + (column) * in_stride + lane)
#define OUTPUT(column, value) STORE(value, out + out_start + (column) * out_stride + lane)

// A group goes from tile to tile, and its work items share out the vectors of each.
#define EACH_TILE                                                \
  for (int first = get_group_id(0) * (TILE * WIDTH); first < lanes; \
       first += get_num_groups(0) * (TILE * WIDTH))
#if GROUP == 1
#define FIRST_ITEM 0
#define ITEMS 1
#else
#define FIRST_ITEM ((int)get_local_id(0))
#define ITEMS ((int)get_local_size(0))
#endif
#define EACH_VECTOR                                                  \
  for (int v = FIRST_ITEM, lane = first + v * WIDTH; v < vectors; \
       v += ITEMS, lane += ITEMS * WIDTH)
#define VECTORS_OF_TILE min(TILE, (lanes - first + WIDTH - 1) / WIDTH)

#if FLOATS
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#pragma OPENCL FP_CONTRACT OFF
typedef VECTOR(double) real;

// Java has one pattern for every result that is not a number.
wide bits(real value) {
  return value != value ? (wide)(0x7ff8000000000000ul) : WIDE(value);
}

// Implementations disagree on a saturating conversion of what is not a number, so none is used.
wide truncate_float(real value) {
  wide whole = WIDE(CONVERT(long, fabs(value) < 0x1p63 ? value : (real)(0)));
  return value >= 0x1p63 ? (wide)(LONG_MAX) : value <= -0x1p63 ? (wide)(1ul << 63) : whole;
}

narrow compare_floats(real a, real b) {
  return (MASK(a < b) - MASK(a > b)) | (MASK(a != a || b != b) & 2u);
}
#endif

// Division by 0, and of the least integer by -1, are undefined: neither divisor reaches it.
narrow quotient(narrow a, narrow b) {
  narrow divisor = b + 1u < 2u ? (narrow)(1) : b;
#if FLOATS && !GPU
  // A CPU has no vector division of integers, and that of doubles is exact for 32 bits.
  narrow result = NARROW(CONVERT(int, CONVERT(double, SIGNED(a)) / CONVERT(double, SIGNED(divisor))));
#else
  narrow result = NARROW(SIGNED(a) / SIGNED(divisor));
#endif
  return b + 1u < 2u ? a * b : result;
}

wide wide_quotient(wide a, wide b) {
  wide divisor = b + 1ul < 2ul ? (wide)(1) : b;
  return b + 1ul < 2ul ? a * b : WIDE(LONG(a) / LONG(divisor));
}

wide wide_modulo(wide a, wide b) {
  wide divisor = b + 1ul < 2ul ? (wide)(1) : b;
  wide rest = WIDE(LONG(a) % LONG(divisor));
  return rest + (b & WIDE(LONG((rest ^ b) & (rest | -rest)) >> 63));
}

// The signed high half is the unsigned one, less each operand where the other is negative.
narrow product_overflows(wide a, wide b) {
  wide high = mul_hi(a, b) - (WIDE(LONG(a) >> 63) & b) - (WIDE(LONG(b) >> 63) & a);
  return MASK(high != WIDE(LONG(a * b) >> 63));
}

narrow lookup(global const uint *table, uint length, narrow index) {
  narrow inside = MASK(index < length);
  Lanes entries = {index & inside};
  EACH_LANE entries.each[l] = table[entries.each[l]];
  return entries.all & inside;
}

// Every lane takes the same number of steps, so none waits for another.
narrow search(global const uint *table, uint length, narrow key) {
  narrow at = 0;
  for (uint size = length; size > 1; size -= size / 2) {
    narrow probe = at + size / 2;
    at = SIGNED(lookup(table, length, probe)) <= SIGNED(key) ? probe : at;
  }
  return at | ~(MASK(lookup(table, length, at) == key) & MASK(at < length));
}

// The body of a function that gives the greatest common divisor, in an unsigned type.
#define EUCLID(type, a, b)                        \
  union {                                         \
    VECTOR(type) all;                             \
    type each[WIDTH];                             \
  } divisor = {abs(a)}, other = {abs(b)};         \
  EACH_LANE {                                     \
    for (type rest = other.each[l]; rest != 0;) { \
      type next = divisor.each[l] % rest;         \
      divisor.each[l] = rest;                     \
      rest = next;                                \
    }                                             \
  }                                               \
  return divisor.all

narrow common_divisor(narrow a, narrow b) {
  EUCLID(uint, SIGNED(a), SIGNED(b));
}

wide wide_common_divisor(wide a, wide b) {
  EUCLID(ulong, LONG(a), LONG(b));
}
