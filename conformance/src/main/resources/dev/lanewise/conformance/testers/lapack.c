#define _GNU_SOURCE /* for RTLD_NEXT */
#include "lapack.h"
#include <dlfcn.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Sums of some thousand terms, in another order. */
enum { ULPS_BETWEEN_NORMS = 100, MOST_REPORTED_NORMS = 100 };

static void load(Letters *letters) {
  jobjectArray values = values_of(letters->class_name);
  jmethodID name_of = (*java)->GetMethodID(java, class_named("java/lang/Enum"), "name", "()Ljava/lang/String;");
  for (int i = 0; i < (*java)->GetArrayLength(java, values); i++) {
    jobject constant = (*java)->GetObjectArrayElement(java, values, i);
    jchar letter;
    (*java)->GetStringRegion(java, (*java)->CallObjectMethod(java, constant, name_of), 0, 1, &letter);
    letters->constants[letter] = constant;
  }
  /* LAPACK has second names for the one-norm and for Frobenius's. */
  if (letters->constants['O'] && letters->constants['F']) {
    letters->constants['1'] = letters->constants['O'];
    letters->constants['E'] = letters->constants['F'];
  }
  letters->is_loaded = true;
}

void pass_letter(Letters *letters, char letter) {
  if (!letters->is_loaded) {
    load(letters);
  }
  pass_object(letters->constants[(unsigned char)letter]);
}

static struct {
  CellType type;
  int parts;
  int (*function)();
} selector;

static jboolean selects(JNIEnv *env, jobject self, jdouble re, jdouble im) {
  double doubles[] = {re, im};
  float floats[] = {re, im};
  void *real = selector.type == DOUBLE ? (void *)doubles : floats;
  void *imaginary = selector.type == DOUBLE ? (void *)(doubles + 1) : floats + 1;
  return (selector.parts == 1 ? selector.function(real, imaginary) : selector.function(real)) != 0;
}

void pass_selector(CellType type, int parts, void *function) {
  static jobject instance;
  if (!instance) {
    jclass class = class_named("dev/lanewise/conformance/testers/FortranSelector");
    (*java)->RegisterNatives(java, class, &(JNINativeMethod){"selects", "(DD)Z", selects}, 1);
    expect_no_exception();
    instance = (*java)->AllocObject(java, class);
  }
  selector.type = type;
  selector.parts = parts;
  selector.function = function;
  pass_object(instance);
}

void report_workspace(CellType type, int parts, void *work, int length) {
  for (int part = 0; part < parts; part++) {
    if (type == INT) {
      *(int *)work = length;
    } else if (type == DOUBLE) {
      ((double *)work)[part] = part == 0 ? length : 0;
    } else {
      ((float *)work)[part] = part == 0 ? length : 0;
    }
  }
}

int finish_with_info(void) {
  int info = finish().i;
  return refused_position() > 0 ? -refused_position() : info;
}

int pivots_read(int k1, int k2, int incx) {
  return k2 < k1 || incx == 0 ? 0 : k1 + (k2 - k1) * abs(incx);
}

int rows_exchanged(const int *ipiv, int k1, int k2, int incx) {
  int rows = 0;
  for (int k = k1; k <= k2 && incx != 0; k++) {
    rows = max(rows, max(k, ipiv[k1 - 1 + (k - k1) * abs(incx)]));
  }
  return rows;
}

void *reference_of(Routine *routine, const char *symbol) {
  if (!routine->reference) {
    routine->reference = dlsym(RTLD_NEXT, symbol);
  }
  return routine->reference;
}

void compare_norms(const Routine *routine, CellType type, int parts, double ours, double reference) {
  static int reported;
  double ulp = type == DOUBLE ? fmax(DBL_EPSILON * reference, DBL_TRUE_MIN) : fmax(FLT_EPSILON * reference, FLT_TRUE_MIN);
  /* C's cabs takes a complex element with one part infinite and one NaN for infinite. Lanewise keeps the NaN. */
  bool may_be_nan = isnan(reference) || (parts == 2 && isinf(reference));
  bool agree = isfinite(reference) ? fabs(ours - reference) <= ULPS_BETWEEN_NORMS * ulp
                                   : ours == reference || (isnan(ours) && may_be_nan);
  if (!agree && reported++ < MOST_REPORTED_NORMS) {
    FILE *file = open_file("norms.out", "a");
    fprintf(file, " *** %s gives %.17g, but the reference %.17g\n", routine->name, ours, reference);
    fclose(file);
  }
}
