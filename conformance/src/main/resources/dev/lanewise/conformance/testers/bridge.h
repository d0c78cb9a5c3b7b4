/* What the derived exports need to forward the call of a routine to the class Blas or Lapack. For one thread only. */
#include <complex.h>
#include <jni.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#pragma GCC visibility push(hidden)

typedef enum { FORTRAN, CBLAS } Interface;

/* The enums of the API, each under the number that CBLAS gives to its first constant. */
typedef enum { LAYOUT = 101, TRANSPOSE = 111, UPLO = 121, DIAG = 131, SIDE = 141 } Flag;
enum { COL_MAJOR = LAYOUT + 1, NO_TRANS = TRANSPOSE, LEFT = SIDE };

/* A BOOLEAN is one of Fortran's logicals, which is as long as an int, and in Java a boolean. */
typedef enum { FLOAT, DOUBLE, INT, BOOLEAN } CellType;

enum { MOST_ARGUMENTS = 24, MOST_ARRAYS = 8 };

typedef struct {
  const char *name;
  const char *signature;                  /* of the method, for JNI */
  const char *parameters[MOST_ARGUMENTS]; /* the method's */
  jmethodID method;
  void *reference; /* Netlib's function of this name, where it is needed */
  long calls;
  long refusals; /* the calls that ended in an error exit */
} Routine;

/* The exports define these: the class of their routines, and a list of those that ends with NULL. */
extern const char api[];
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
  CellType type;
  int parts; /* 2 for complex elements, else 1 */
  Lines lines;
  bool written;
  jarray copy;
} Array;

/* The position counts the arrays of one call from 0. */
void copy_in(Array *array, int position);
void copy_out(Array *arrays, int count);

/* A call is begin, a pass for each argument, finish, and then the reading of a returned record. */
void begin(Routine *routine, Interface interface);
void pass_int(int value);
void pass_float(float value);
void pass_double(double value);
void pass_object(jobject value);
void pass_flag(Flag flag, int number);
void pass_complex(CellType type, const void *scalar);
void pass_array(CellType type, int parts, void *cells, Lines lines, bool written);
/* Makes the call end in the error exit for this argument of Fortran's, unless one before it is refused. */
void refuse_unless_java_does(int position);
jvalue finish(void);
/* Returns the position, from 1, that XERBLA was told of in the last call, or 0. */
int refused_position(void);

int int_in(jobject record, const char *component);
double real_in(jobject record, CellType type, const char *component);
double complex complex_in(jobject record, CellType type, const char *component);
double complex complex_of(jobject scalar, CellType type);

/* Returns CBLAS's number for a letter of Fortran's, or 0 if it is illegal. */
int flag_of(Flag flag, const char *letter);

/* The JVM in this process, once a call has begun. */
extern JNIEnv *java;
void start_java(void);
/* Ends the process if an exception is pending. */
void expect_no_exception(void);
/* These end the process if they fail. */
jclass class_named(const char *name);
jobjectArray values_of(const char *enum_name);
FILE *open_file(const char *name, const char *mode);

#pragma GCC visibility pop
