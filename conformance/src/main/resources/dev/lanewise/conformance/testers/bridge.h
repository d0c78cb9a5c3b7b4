/* What the derived exports.c needs to forward a call of a BLAS routine to the class Blas. For one thread only. */
#include <complex.h>
#include <jni.h>
#include <stdbool.h>
#include <stddef.h>

#pragma GCC visibility push(hidden)

typedef enum { FORTRAN, CBLAS } Interface;

/* The enums of the API, each under the number that CBLAS gives to its first constant. */
typedef enum { LAYOUT = 101, TRANSPOSE = 111, UPLO = 121, DIAG = 131, SIDE = 141 } Flag;
enum { COL_MAJOR = LAYOUT + 1, NO_TRANS = TRANSPOSE, LEFT = SIDE };

typedef enum { FLOAT, DOUBLE } Precision;

typedef struct {
  const char *name;
  const char *signature;      /* of the method, for JNI */
  const char *parameters[16]; /* in CBLAS's order */
  jmethodID method;
  long calls;
} Routine;

/* Ends with NULL. */
extern Routine *const routines[];

/* The elements of an array that a call may touch: count lines of the same length, whose starts lie step apart. */
typedef struct {
  long length, count, step;
} Lines;

Lines vector(int n, int inc);
Lines matrix(int layout, int rows, int columns, int ld);
/* The matrix A for which op(A) has these rows and columns. */
Lines op(int layout, int trans, int rows, int columns, int ld);
Lines band(int layout, int rows, int columns, int below, int above, int ld);
Lines packed(int order);

/* An array of the caller, and the Java array that stands in for it. */
typedef struct {
  void *cells;
  Precision precision;
  int parts; /* 2 for complex elements, else 1 */
  Lines lines;
  bool written;
  jarray copy;
} Array;

/* The position counts the arrays of one call from 0. */
void copy_in(Array *array, int position);
void copy_out(const Array *array);

/* A call is begin, a pass for each argument, finish, and then the reading of a returned record. */
void begin(Routine *routine, Interface interface);
void pass_int(int value);
void pass_float(float value);
void pass_double(double value);
void pass_flag(Flag flag, int number);
void pass_complex(Precision precision, const void *scalar);
void pass_array(Precision precision, int parts, void *cells, Lines lines, bool written);
jvalue finish(void);

int int_in(jobject record, const char *component);
double real_in(jobject record, Precision precision, const char *component);
double complex complex_in(jobject record, Precision precision, const char *component);
double complex complex_of(jobject scalar, Precision precision);

/* Returns CBLAS's number for a letter of Fortran's, or 0 if it is illegal. */
int flag_of(Flag flag, const char *letter);

/* The JVM in this process, once a call has begun. */
extern JNIEnv *java;
void start_java(void);
/* Ends the process if an exception is pending. */
void expect_no_exception(void);

#pragma GCC visibility pop
