/*
 * Copies arrays to Java and back. Strides and leading dimensions stay as they are.
 *
 * With LANEWISE_WHOLE_SPANS, a Java array reaches exactly from the first element to the last, and all of it comes back,
 * for inputs too. So a tester sees a write to padding or to an input, and a step past the end throws. LAPACK passes rows
 * and blocks of one matrix, whose spans are long and interleave. For its calls of BLAS only elements go in, and only
 * outputs come back.
 */
#include "bridge.h"
#include <stdlib.h>
#include <string.h>

static const Lines NOTHING = {0, 0, 0};

static long least(long a, long b) {
  return a < b ? a : b;
}

/* Illegal sizes give nothing to copy. It is for Java to refuse them. */
static Lines lines(long length, long count, long step) {
  return length <= 0 || count <= 0 || step < length ? NOTHING : (Lines){length, count, step};
}

Lines vector(int n, int inc) {
  long step = labs((long)inc);
  return step > 1 ? lines(1, n, step) : lines(step == 0 ? least(n, 1) : n, 1, n);
}

Lines matrix(int layout, int rows, int columns, int ld) {
  return layout == COL_MAJOR ? lines(rows, columns, ld) : lines(columns, rows, ld);
}

Lines op(int layout, int trans, int rows, int columns, int ld) {
  return trans == NO_TRANS ? matrix(layout, rows, columns, ld) : matrix(layout, columns, rows, ld);
}

Lines band(int layout, int rows, int columns, int below, int above, int ld) {
  if (rows <= 0 || columns <= 0 || below < 0 || above < 0) {
    return NOTHING;
  }
  long count = layout == COL_MAJOR ? least(columns, (long)rows + above) : least(rows, (long)columns + below);
  return lines(1L + below + above, count, ld);
}

Lines packed(int order) {
  long length = order * (order + 1L) / 2;
  return lines(length, order > 0, length);
}

static bool whole_spans(void) {
  static int whole = -1;
  if (whole < 0) {
    whole = getenv("LANEWISE_WHOLE_SPANS") != NULL;
  }
  return whole;
}

static long span(Lines lines) {
  return lines.count == 0 ? 0 : (lines.count - 1) * lines.step + lines.length;
}

static inline void copy_lines(char *to, const char *from, size_t length, long count, size_t step) {
  for (long i = 0; i < count; i++) {
    memcpy(to + i * step, from + i * step, length);
  }
}

static size_t element_size(const Array *array) {
  return array->parts * (array->type == DOUBLE ? sizeof(jdouble) : array->type == FLOAT ? sizeof(jfloat) : sizeof(jint));
}

static void copy(const Array *array, void *to, const void *from) {
  size_t element = element_size(array);
  size_t length = array->lines.length * element, step = array->lines.step * element;
  long count = array->lines.count;
  if (whole_spans() || length == step) {
    memcpy(to, from, span(array->lines) * element);
    return;
  }
  /* A constant length makes the copy of an element one instruction. */
  switch (length) {
    case 4: copy_lines(to, from, 4, count, step); break;
    case 8: copy_lines(to, from, 8, count, step); break;
    case 16: copy_lines(to, from, 16, count, step); break;
    default: copy_lines(to, from, length, count, step);
  }
}

static void copy_logicals_in(Array *array) {
  jboolean *booleans = (*java)->GetPrimitiveArrayCritical(java, array->copy, NULL);
  for (long i = 0; i < span(array->lines); i++) {
    booleans[i] = ((const int *)array->cells)[i] != 0;
  }
  (*java)->ReleasePrimitiveArrayCritical(java, array->copy, booleans, 0);
}

static void copy_logicals_out(Array *array) {
  jboolean *booleans = (*java)->GetPrimitiveArrayCritical(java, array->copy, NULL);
  for (long i = 0; i < span(array->lines); i++) {
    ((int *)array->cells)[i] = booleans[i];
  }
  (*java)->ReleasePrimitiveArrayCritical(java, array->copy, booleans, JNI_ABORT);
}

static jarray new_array(CellType type, long length) {
  switch (type) {
    case FLOAT: return (*java)->NewFloatArray(java, length);
    case DOUBLE: return (*java)->NewDoubleArray(java, length);
    case INT: return (*java)->NewIntArray(java, length);
    default: return (*java)->NewBooleanArray(java, length);
  }
}

void copy_in(Array *array, int position) {
  static struct {
    jarray array;
    long length;
  } kept[BOOLEAN + 1][MOST_ARRAYS];
  long length = span(array->lines) * array->parts;
  jarray *java_array = &kept[array->type][position].array;
  long *java_length = &kept[array->type][position].length;
  if (!*java_array || (whole_spans() ? *java_length != length : *java_length < length)) {
    (*java)->DeleteLocalRef(java, *java_array);
    *java_array = new_array(array->type, length);
    *java_length = length;
    expect_no_exception();
  }
  array->copy = *java_array;
  if (array->type == BOOLEAN) {
    copy_logicals_in(array);
    return;
  }
  void *cells = (*java)->GetPrimitiveArrayCritical(java, array->copy, NULL);
  copy(array, cells, array->cells);
  (*java)->ReleasePrimitiveArrayCritical(java, array->copy, cells, 0);
}

static bool has_changed(const Array *array) {
  void *cells = (*java)->GetPrimitiveArrayCritical(java, array->copy, NULL);
  bool changed = memcmp(array->cells, cells, span(array->lines) * element_size(array)) != 0;
  (*java)->ReleasePrimitiveArrayCritical(java, array->copy, cells, JNI_ABORT);
  return changed;
}

/* Of whole spans, only those that have changed come back: an input's span may hold old cells of an output. */
void copy_out(Array *arrays, int count) {
  for (int i = 0; i < count && whole_spans(); i++) {
    arrays[i].written = arrays[i].type != BOOLEAN && has_changed(&arrays[i]);
  }
  for (int i = 0; i < count; i++) {
    if (arrays[i].type == BOOLEAN) {
      copy_logicals_out(&arrays[i]);
    } else if (arrays[i].written) {
      void *cells = (*java)->GetPrimitiveArrayCritical(java, arrays[i].copy, NULL);
      copy(&arrays[i], arrays[i].cells, cells);
      (*java)->ReleasePrimitiveArrayCritical(java, arrays[i].copy, cells, JNI_ABORT);
    }
  }
}
