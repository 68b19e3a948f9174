#ifndef _COMPLEX_H
#define _COMPLEX_H 1

#define complex _Complex
#define _Complex_I 1.0iF
#define I _Complex_I

double creal(double complex), cimag(double complex), cabs(double complex), carg(double complex);
float crealf(float complex), cimagf(float complex), cabsf(float complex);
double complex conj(double complex), cexp(double complex), clog(double complex);
double complex csqrt(double complex), cpow(double complex, double complex);
double complex csin(double complex), ccos(double complex);

#endif
