/*
 * Makes a call of a method of Blas or Lapack. Nothing is checked here: an illegal flag goes to Java as null, and XERBLA
 * is told of the argument that Java's exception names.
 *
 * This thread never returns to Java, so a local reference lasts until it is deleted.
 */
#include "bridge.h"
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define BLAS "dev/lanewise/blas/"

/* The test program's own, or else those of the reference BLAS. */
extern void xerbla_(const char *name, const int *position, size_t name_length);
extern void cblas_xerbla(int position, const char *name, const char *format, ...);
extern int RowMajorStrg;

enum { FLAGS = 5 };

static struct {
  const char *name, *letters;
  jobject constants[3];
} flags[FLAGS] = {{"Layout", "RC"}, {"Transpose", "NTC"}, {"Uplo", "UL"}, {"Diag", "NU"}, {"Side", "LR"}};

static struct {
  const char *name, *constructor_signature, *part_signature;
  jclass class;
  jmethodID constructor;
  jfieldID re, im;
} scalars[] = {[FLOAT] = {BLAS "ComplexFloat", "(FF)V", "F"}, [DOUBLE] = {BLAS "Complex", "(DD)V", "D"}};

static jclass api_class;
static jobject instance;

static struct {
  Routine *routine;
  Interface interface;
  jvalue arguments[MOST_ARGUMENTS];
  int argument_count;
  Array arrays[MOST_ARRAYS];
  int array_count;
  int refused;    /* the position of an illegal argument, or 0 */
  jobject record; /* what it returned */
} call;

jclass class_named(const char *name) {
  jclass class = (*java)->FindClass(java, name);
  expect_no_exception();
  return class;
}

static jobject result_of_static(jclass class, const char *method, const char *signature) {
  jobject result = (*java)->CallStaticObjectMethod(java, class, (*java)->GetStaticMethodID(java, class, method, signature));
  expect_no_exception();
  return result;
}

jobjectArray values_of(const char *enum_name) {
  char signature[96];
  snprintf(signature, sizeof signature, "()[L%s;", enum_name);
  return result_of_static(class_named(enum_name), "values", signature);
}

static void find_api(void) {
  char signature[64];
  snprintf(signature, sizeof signature, "()L%s;", api);
  api_class = class_named(api);
  instance = result_of_static(api_class, "getInstance", signature);
  for (int i = 0; i < FLAGS; i++) {
    char name[64];
    snprintf(name, sizeof name, BLAS "%s", flags[i].name);
    jobjectArray values = values_of(name);
    for (int j = 0; flags[i].letters[j]; j++) {
      flags[i].constants[j] = (*java)->GetObjectArrayElement(java, values, j);
    }
  }
  for (CellType p = FLOAT; p <= DOUBLE; p++) {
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
    routine->method = (*java)->GetMethodID(java, api_class, routine->name, routine->signature);
    expect_no_exception();
  }
  if (call.record) {
    (*java)->DeleteLocalRef(java, call.record);
    call.record = NULL;
  }
  call.routine = routine;
  call.interface = interface;
  call.argument_count = call.array_count = call.refused = 0;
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

void pass_object(jobject value) {
  next_argument()->l = value;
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
void pass_complex(CellType type, const void *scalar) {
  static struct {
    double parts[2];
    jobject record;
  } last[2][MOST_ARGUMENTS];
  const float *floats = scalar;
  const double *doubles = scalar;
  double parts[2] = {type == DOUBLE ? doubles[0] : floats[0], type == DOUBLE ? doubles[1] : floats[1]};
  jobject *record = &last[type][call.argument_count].record;
  double *known = last[type][call.argument_count].parts;
  if (!*record || memcmp(known, parts, sizeof parts) != 0) {
    (*java)->DeleteLocalRef(java, *record);
    *record = (*java)->NewObject(java, scalars[type].class, scalars[type].constructor, parts[0], parts[1]);
    expect_no_exception();
    memcpy(known, parts, sizeof parts);
  }
  next_argument()->l = *record;
}

void pass_array(CellType type, int parts, void *cells, Lines lines, bool written) {
  Array *array = &call.arrays[call.array_count];
  *array = (Array){cells, type, parts, lines, written};
  copy_in(array, call.array_count++);
  next_argument()->l = array->copy;
}

/* Returns the method's position, from 1, of the argument in "routine: name = ..." or "routine: name is null", or else 0. */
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
static int position_in_exception(void) {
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
    xerbla_(name, &position, length);
  }
}

void refuse_unless_java_does(int position) {
  if (call.refused == 0) {
    call.refused = position;
  }
}

int refused_position(void) {
  return call.refused;
}

jvalue finish(void) {
  jmethodID method = call.routine->method;
  jvalue result = {0};
  switch (strchr(call.routine->signature, ')')[1]) {
    case 'V': (*java)->CallVoidMethodA(java, instance, method, call.arguments); break;
    case 'I': result.i = (*java)->CallIntMethodA(java, instance, method, call.arguments); break;
    case 'F': result.f = (*java)->CallFloatMethodA(java, instance, method, call.arguments); break;
    case 'D': result.d = (*java)->CallDoubleMethodA(java, instance, method, call.arguments); break;
    default: result.l = call.record = (*java)->CallObjectMethodA(java, instance, method, call.arguments);
  }
  call.routine->calls++;
  if ((*java)->ExceptionCheck(java)) {
    bool lacks_layout = call.interface == FORTRAN && strcmp(call.routine->parameters[0], "layout") == 0;
    call.refused = position_in_exception() - lacks_layout;
  }
  if (call.refused > 0) {
    call.routine->refusals++;
    take_error_exit(call.refused);
  } else {
    copy_out(call.arrays, call.array_count);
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

static double real_at(jobject record, CellType type, jfieldID id) {
  return type == DOUBLE ? (*java)->GetDoubleField(java, record, id) : (*java)->GetFloatField(java, record, id);
}

int int_in(jobject record, const char *component) {
  return (*java)->GetIntField(java, record, field(record, component, "I"));
}

double real_in(jobject record, CellType type, const char *component) {
  return real_at(record, type, field(record, component, scalars[type].part_signature));
}

double complex complex_of(jobject scalar, CellType type) {
  return CMPLX(real_at(scalar, type, scalars[type].re), real_at(scalar, type, scalars[type].im));
}

double complex complex_in(jobject record, CellType type, const char *component) {
  char signature[64];
  snprintf(signature, sizeof signature, "L%s;", scalars[type].name);
  jobject scalar = (*java)->GetObjectField(java, record, field(record, component, signature));
  double complex value = complex_of(scalar, type);
  (*java)->DeleteLocalRef(java, scalar);
  return value;
}
