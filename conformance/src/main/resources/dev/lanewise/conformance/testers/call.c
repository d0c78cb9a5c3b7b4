/*
 * Makes a call of a method of Blas. Nothing is checked here: an illegal flag goes to Java as null, and XERBLA is told of
 * the argument that Java's exception names.
 *
 * This thread never returns to Java, so a local reference lasts until it is deleted.
 */
#include "bridge.h"
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define API "dev/lanewise/blas/"

/* The test program's own, or else those of the reference BLAS. */
extern void xerbla_(const char *name, const int *position, size_t name_length);
extern void cblas_xerbla(int position, const char *name, const char *format, ...);
extern int RowMajorStrg;

enum { FLAGS = 5, MOST_ARGUMENTS = 16 };

static struct {
  const char *name, *letters;
  jobject constants[3];
} flags[FLAGS] = {{"Layout", "RC"}, {"Transpose", "NTC"}, {"Uplo", "UL"}, {"Diag", "NU"}, {"Side", "LR"}};

static struct {
  const char *name, *constructor_signature, *part_signature;
  jclass class;
  jmethodID constructor;
  jfieldID re, im;
} scalars[] = {[FLOAT] = {API "ComplexFloat", "(FF)V", "F"}, [DOUBLE] = {API "Complex", "(DD)V", "D"}};

static jclass blas_class;
static jobject blas;

static struct {
  Routine *routine;
  Interface interface;
  jvalue arguments[MOST_ARGUMENTS];
  int argument_count;
  Array arrays[3];
  int array_count;
  jobject record; /* what it returned */
} call;

static jclass class_named(const char *name) {
  jclass class = (*java)->FindClass(java, name);
  expect_no_exception();
  return class;
}

static jobject result_of_static(jclass class, const char *method, const char *signature) {
  jobject result = (*java)->CallStaticObjectMethod(java, class, (*java)->GetStaticMethodID(java, class, method, signature));
  expect_no_exception();
  return result;
}

static void find_api(void) {
  blas_class = class_named(API "Blas");
  blas = result_of_static(blas_class, "getInstance", "()L" API "Blas;");
  for (int i = 0; i < FLAGS; i++) {
    char name[64], signature[80];
    snprintf(name, sizeof name, API "%s", flags[i].name);
    snprintf(signature, sizeof signature, "()[L%s;", name);
    jobjectArray values = result_of_static(class_named(name), "values", signature);
    for (int j = 0; flags[i].letters[j]; j++) {
      flags[i].constants[j] = (*java)->GetObjectArrayElement(java, values, j);
    }
  }
  for (Precision p = FLOAT; p <= DOUBLE; p++) {
    jclass class = scalars[p].class = class_named(scalars[p].name);
    scalars[p].constructor = (*java)->GetMethodID(java, class, "<init>", scalars[p].constructor_signature);
    scalars[p].re = (*java)->GetFieldID(java, class, "re", scalars[p].part_signature);
    scalars[p].im = (*java)->GetFieldID(java, class, "im", scalars[p].part_signature);
  }
  expect_no_exception();
}

void begin(Routine *routine, Interface interface) {
  if (!java) {
    start_java();
    find_api();
  }
  if (!routine->method) {
    routine->method = (*java)->GetMethodID(java, blas_class, routine->name, routine->signature);
    expect_no_exception();
  }
  if (call.record) {
    (*java)->DeleteLocalRef(java, call.record);
    call.record = NULL;
  }
  call.routine = routine;
  call.interface = interface;
  call.argument_count = call.array_count = 0;
}

static jvalue *next_argument(void) {
  return &call.arguments[call.argument_count++];
}

void pass_int(int value) {
  next_argument()->i = value;
}

void pass_float(float value) {
  next_argument()->f = value;
}

void pass_double(double value) {
  next_argument()->d = value;
}

static int index_of(Flag flag) {
  return (flag - LAYOUT) / 10;
}

int flag_of(Flag flag, const char *letter) {
  const char *letters = flags[index_of(flag)].letters;
  for (int i = 0; letters[i]; i++) {
    if (letters[i] == toupper((unsigned char)*letter)) {
      return flag + i;
    }
  }
  return 0;
}

void pass_flag(Flag flag, int number) {
  unsigned ordinal = (unsigned)number - flag;
  next_argument()->l = ordinal < 3 ? flags[index_of(flag)].constants[ordinal] : NULL;
}

/* A new record takes a call into Java of its own, so the last one at each position serves while the value stays. */
void pass_complex(Precision precision, const void *scalar) {
  static struct {
    double parts[2];
    jobject record;
  } last[2][MOST_ARGUMENTS];
  const float *floats = scalar;
  const double *doubles = scalar;
  double parts[2] = {precision == DOUBLE ? doubles[0] : floats[0], precision == DOUBLE ? doubles[1] : floats[1]};
  jobject *record = &last[precision][call.argument_count].record;
  double *known = last[precision][call.argument_count].parts;
  if (!*record || memcmp(known, parts, sizeof parts) != 0) {
    (*java)->DeleteLocalRef(java, *record);
    *record = (*java)->NewObject(java, scalars[precision].class, scalars[precision].constructor, parts[0], parts[1]);
    expect_no_exception();
    memcpy(known, parts, sizeof parts);
  }
  next_argument()->l = *record;
}

void pass_array(Precision precision, int parts, void *cells, Lines lines, bool written) {
  Array *array = &call.arrays[call.array_count];
  *array = (Array){cells, precision, parts, lines, written};
  copy_in(array, call.array_count++);
  next_argument()->l = array->copy;
}

/* Returns CBLAS's position, from 1, of the argument in "routine: name = ..." or "routine: name is null", or else 0. */
static int position_in(const char *message) {
  for (int i = 0; call.routine->parameters[i]; i++) {
    char illegal[64], null[64];
    int illegal_length = snprintf(illegal, sizeof illegal, "%s: %s = ", call.routine->name, call.routine->parameters[i]);
    int null_length = snprintf(null, sizeof null, "%s: %s is null", call.routine->name, call.routine->parameters[i]);
    if (strncmp(message, illegal, illegal_length) == 0 || strncmp(message, null, null_length) == 0) {
      return i + 1;
    }
  }
  return 0;
}

/* Takes the pending exception. One that refuses no argument ends the process. */
static int refused_position(void) {
  jthrowable thrown = (*java)->ExceptionOccurred(java);
  (*java)->ExceptionClear(java);
  (*java)->PushLocalFrame(java, 2);
  jmethodID get_message =
      (*java)->GetMethodID(java, class_named("java/lang/Throwable"), "getMessage", "()Ljava/lang/String;");
  jstring message = (*java)->CallObjectMethod(java, thrown, get_message);
  expect_no_exception();
  int position = 0;
  if (message) {
    const char *text = (*java)->GetStringUTFChars(java, message, NULL);
    position = position_in(text);
    (*java)->ReleaseStringUTFChars(java, message, text);
  }
  (*java)->PopLocalFrame(java, NULL);
  if (position == 0) {
    (*java)->Throw(java, thrown);
    expect_no_exception();
  }
  (*java)->DeleteLocalRef(java, thrown);
  return position;
}

static void take_error_exit(int position) {
  char name[32];
  if (call.interface == CBLAS) {
    snprintf(name, sizeof name, "cblas_%s", call.routine->name);
    /* While this is set, cblas_xerbla swaps the positions that the reference swaps on its way to Fortran. */
    RowMajorStrg = 0;
    cblas_xerbla(position, name, "");
  } else {
    int length = snprintf(name, sizeof name, "%-6s", call.routine->name);
    for (int i = 0; i < length; i++) {
      name[i] = toupper(name[i]);
    }
    /* Only routines with a layout refuse anything, and Fortran's have none. */
    xerbla_(name, &(int){position - 1}, length);
  }
}

jvalue finish(void) {
  jmethodID method = call.routine->method;
  jvalue result = {0};
  switch (strchr(call.routine->signature, ')')[1]) {
    case 'V': (*java)->CallVoidMethodA(java, blas, method, call.arguments); break;
    case 'I': result.i = (*java)->CallIntMethodA(java, blas, method, call.arguments); break;
    case 'F': result.f = (*java)->CallFloatMethodA(java, blas, method, call.arguments); break;
    case 'D': result.d = (*java)->CallDoubleMethodA(java, blas, method, call.arguments); break;
    default: result.l = call.record = (*java)->CallObjectMethodA(java, blas, method, call.arguments);
  }
  call.routine->calls++;
  if ((*java)->ExceptionCheck(java)) {
    take_error_exit(refused_position());
  } else {
    for (int i = 0; i < call.array_count; i++) {
      copy_out(&call.arrays[i]);
    }
  }
  return result;
}

static jfieldID field(jobject record, const char *component, const char *signature) {
  jclass class = (*java)->GetObjectClass(java, record);
  jfieldID id = (*java)->GetFieldID(java, class, component, signature);
  expect_no_exception();
  (*java)->DeleteLocalRef(java, class);
  return id;
}

static double real_at(jobject record, Precision precision, jfieldID id) {
  return precision == DOUBLE ? (*java)->GetDoubleField(java, record, id) : (*java)->GetFloatField(java, record, id);
}

int int_in(jobject record, const char *component) {
  return (*java)->GetIntField(java, record, field(record, component, "I"));
}

double real_in(jobject record, Precision precision, const char *component) {
  return real_at(record, precision, field(record, component, scalars[precision].part_signature));
}

double complex complex_of(jobject scalar, Precision precision) {
  return CMPLX(real_at(scalar, precision, scalars[precision].re), real_at(scalar, precision, scalars[precision].im));
}

double complex complex_in(jobject record, Precision precision, const char *component) {
  char signature[64];
  snprintf(signature, sizeof signature, "L%s;", scalars[precision].name);
  jobject scalar = (*java)->GetObjectField(java, record, field(record, component, signature));
  double complex value = complex_of(scalar, precision);
  (*java)->DeleteLocalRef(java, scalar);
  return value;
}
