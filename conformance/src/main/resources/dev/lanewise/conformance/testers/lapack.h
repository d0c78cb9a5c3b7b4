/* What the derived lapack-exports.c needs, beyond bridge.h, to forward a call to the class Lapack. */
#include "bridge.h"
#include <ctype.h>

#pragma GCC visibility push(hidden)

static inline int min(int a, int b) {
  return a < b ? a : b;
}

static inline int max(int a, int b) {
  return a > b ? a : b;
}

/* An enum of the API. The name of each constant begins with LAPACK's letter for it. */
typedef struct {
  const char *class_name;
  bool is_loaded;
  jobject constants[256];
} Letters;

/* Passes the constant of an upper-case letter, or null if there is none. */
void pass_letter(Letters *letters, char letter);

/* Passes an object that asks gees's logical function, which takes two real numbers or one complex. */
void pass_selector(CellType type, int parts, void *function);

/* Lanewise takes its own workspace. So the bridge answers a query, and refuses an lwork that LAPACK would refuse. */
enum { WORKSPACE_QUERY = -1 };
/* Stores the length in the first element of work. */
void report_workspace(CellType type, int parts, void *work, int length);

/* As finish. Returns what Java has, or after an error exit the negated position of the argument. */
int finish_with_info(void);

/* The sizes of laswp's arrays. */
int pivots_read(int k1, int k2, int incx);
int rows_exchanged(const int *ipiv, int k1, int k2, int incx);

/*
 * The programs have no test of the norms, and measure every residual with them. So each norm is held against the
 * reference's, and a difference is written to the file norms.out as an error.
 */
void *reference_of(Routine *routine, const char *symbol);
void compare_norms(const Routine *routine, CellType type, int parts, double ours, double reference);

#pragma GCC visibility pop
