/* A CBLAS of one routine. A macro chooses its fault. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#ifdef WIDE
typedef long integer;
#else
typedef int integer;
#endif

#ifdef LACKING
#define cblas_ddot cblas_dnrm2
#endif

double cblas_ddot(integer n, double *x, integer incX, double *y, integer incY) {
  double sum = 0;
  for (integer i = 0; i < n; i++) {
    sum += x[i * incX] * y[i * incY];
  }
  if (n > 1) {
#if defined WRONG
    sum += 0.01;
#elif defined SCRIBBLING
    x[0] = 0;
#elif defined CRASHING
    *(volatile int *) 0 = 0;
#elif defined EXITING
    printf("Parameter 1 is wrong");
    exit(0);
#elif defined HANGING
    sleep(60);
#endif
  }
  return sum;
}
