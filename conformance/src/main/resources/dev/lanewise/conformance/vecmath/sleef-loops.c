/* Runs one of SLEEF's functions over arrays, at the widest vectors of the machine that compiles this. */

#if defined(__AVX512F__)
enum { WIDTH = 64 };
#define ISA "avx512f"
#elif defined(__AVX2__) && defined(__FMA__)
enum { WIDTH = 32 };
#define ISA "avx2"
#elif defined(__aarch64__)
enum { WIDTH = 16 };
#define ISA "advsimd"
#else
enum { WIDTH = 16 };
#define ISA "sse2"
#endif

/* Vectors of floats are passed in the same registers, so the same loops serve them. */
typedef double vector __attribute__((vector_size(WIDTH)));
typedef struct { vector first, second; } pair;

int width(void) { return WIDTH; }

const char *isa(void) { return ISA; }

/* The arrays are aligned, and padded to whole vectors. */

void unary(vector (*f)(vector), int bytes, const vector *x, vector *z) {
  for (int i = 0; i * WIDTH < bytes; i++) z[i] = f(x[i]);
}

void binary(vector (*f)(vector, vector), int bytes, const vector *x, const vector *y, vector *z) {
  for (int i = 0; i * WIDTH < bytes; i++) z[i] = f(x[i], y[i]);
}

void twofold(pair (*f)(vector), int bytes, const vector *x, vector *y, vector *z) {
  for (int i = 0; i * WIDTH < bytes; i++) {
    pair results = f(x[i]);
    y[i] = results.first;
    z[i] = results.second;
  }
}
