/** Runs the test programs of Netlib's BLAS, CBLAS and LAPACK with Lanewise as their BLAS. */
package dev.lanewise.conformance.testers;
