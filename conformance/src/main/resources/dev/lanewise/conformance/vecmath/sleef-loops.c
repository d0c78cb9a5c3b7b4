/* Runs one of SLEEF's functions over arrays, at the widest vectors of the machine that compiles this. */

#if defined(__AVX512F__)
enum { LANES = 8 };
#define ISA "avx512f"
#elif defined(__AVX2__) && defined(__FMA__)
enum { LANES = 4 };
#define ISA "avx2"
#elif defined(__aarch64__)
enum { LANES = 2 };
#define ISA "advsimd"
#else
enum { LANES = 2 };
#define ISA "sse2"
#endif

typedef double vector __attribute__((vector_size(8 * LANES)));
typedef struct { vector first, second; } pair;

int lanes(void) { return LANES; }

const char *isa(void) { return ISA; }

/* The arrays are aligned, and padded to whole vectors. */

void unary(vector (*f)(vector), int n, const vector *x, vector *z) {
  for (int i = 0; i * LANES < n; i++) z[i] = f(x[i]);
}

void binary(vector (*f)(vector, vector), int n, const vector *x, const vector *y, vector *z) {
  for (int i = 0; i * LANES < n; i++) z[i] = f(x[i], y[i]);
}

void twofold(pair (*f)(vector), int n, const vector *x, vector *y, vector *z) {
  for (int i = 0; i * LANES < n; i++) {
    pair results = f(x[i]);
    y[i] = results.first;
    z[i] = results.second;
  }
}
