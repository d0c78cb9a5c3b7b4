/*
 * Starts the JVM with the lines of LANEWISE_JVM_OPTIONS. When the program ends, it writes the files calls.txt (each routine,
 * its calls, and its error exits among them) and kernels.txt (the vector kernels that served calls).
 */
#include "bridge.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

JNIEnv *java;
static JavaVM *jvm;

void expect_no_exception(void) {
  if ((*java)->ExceptionCheck(java)) {
    (*java)->ExceptionDescribe(java);
    exit(EXIT_FAILURE);
  }
}

FILE *open_file(const char *name, const char *mode) {
  FILE *file = fopen(name, mode);
  if (!file) {
    perror(name);
    _Exit(EXIT_FAILURE);
  }
  return file;
}

static void write_calls(void) {
  FILE *file = open_file("calls.txt", "w");
  for (Routine *const *routine = routines; *routine; routine++) {
    fprintf(file, "%s %ld %ld\n", (*routine)->name, (*routine)->calls, (*routine)->refusals);
  }
  fclose(file);
}

static void write_kernels(void) {
  jclass gate = (*java)->FindClass(java, "dev/lanewise/core/VectorGate");
  if (!gate) {
    (*java)->ExceptionDescribe(java);
    return;
  }
  jmethodID to_array =
      (*java)->GetMethodID(java, (*java)->FindClass(java, "java/util/List"), "toArray", "()[Ljava/lang/Object;");
  jmethodID opened = (*java)->GetStaticMethodID(java, gate, "opened", "()Ljava/util/List;");
  jobject list = (*java)->CallStaticObjectMethod(java, gate, opened);
  jobjectArray names = (*java)->ExceptionCheck(java) ? NULL : (*java)->CallObjectMethod(java, list, to_array);
  if ((*java)->ExceptionCheck(java)) {
    return;
  }
  FILE *file = open_file("kernels.txt", "w");
  for (int i = 0; i < (*java)->GetArrayLength(java, names); i++) {
    fprintf(file, "%s\n", (*java)->GetStringUTFChars(java, (*java)->GetObjectArrayElement(java, names, i), NULL));
  }
  fclose(file);
}

static void stop_java(void) {
  write_calls();
  write_kernels();
  /* Otherwise the compiler's threads would run on while exit() takes the JVM's library apart. */
  (*jvm)->DestroyJavaVM(jvm);
}

void start_java(void) {
  const char *lines = getenv("LANEWISE_JVM_OPTIONS");
  char *text = strdup(lines ? lines : "");
  JavaVMInitArgs arguments = {.version = JNI_VERSION_10, .options = calloc(strlen(text) + 1, sizeof(JavaVMOption))};
  for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
    arguments.options[arguments.nOptions++].optionString = line;
  }
  if (JNI_CreateJavaVM(&jvm, (void **)&java, &arguments) != JNI_OK) {
    fputs("the JVM did not start\n", stderr);
    exit(EXIT_FAILURE);
  }
  atexit(stop_java);
}
