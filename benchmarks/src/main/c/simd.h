/* Vectors of floats at the CPU's width, in the vector types of GCC and Clang. x86 gets intrinsics
   where the compiler would not find the one instruction by itself. */
#pragma once
#include <stdint.h>

#if defined(__AVX512F__)
#define LANES 16
#define X86(operation) _mm512_##operation
#elif defined(__AVX2__) && defined(__FMA__)
#define LANES 8
#define X86(operation) _mm256_##operation
#else
#define LANES 4
#endif

#ifdef X86
#include <immintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

typedef float Floats __attribute__((vector_size(LANES * sizeof(float))));
typedef int32_t Ints __attribute__((vector_size(LANES * sizeof(int32_t)), may_alias));

/* Subtracting zero changes no float, not even -0, so it costs nothing. */
static inline Floats broadcast(float value) { return value - (Floats){0}; }

/* In each lane, a > b ? yes : no. */
static inline Ints where_greater(Floats a, Floats b, Ints yes, Ints no) {
#if LANES == 16
  return (Ints)_mm512_mask_mov_epi32((__m512i)no, _mm512_cmplt_ps_mask(b, a), (__m512i)yes);
#elif LANES == 8
  return (Ints)_mm256_blendv_ps((Floats)no, (Floats)yes, (Floats)(a > b));
#else
  return ((a > b) & (yes ^ no)) ^ no;
#endif
}

#ifdef X86
static inline Floats larger(Floats a, Floats b) { return X86(max_ps)(a, b); }
static inline Floats smaller(Floats a, Floats b) { return X86(min_ps)(a, b); }
static inline Floats multiply_add(Floats a, Floats b, Floats c) { return X86(fmadd_ps)(a, b, c); }
#elif defined(__aarch64__)
static inline Floats larger(Floats a, Floats b) { return vmaxq_f32(a, b); }
static inline Floats smaller(Floats a, Floats b) { return vminq_f32(a, b); }
static inline Floats multiply_add(Floats a, Floats b, Floats c) { return vfmaq_f32(c, a, b); }
#else
static inline Floats larger(Floats a, Floats b) { return (Floats)where_greater(a, b, (Ints)a, (Ints)b); }
static inline Floats smaller(Floats a, Floats b) { return (Floats)where_greater(a, b, (Ints)b, (Ints)a); }
static inline Floats multiply_add(Floats a, Floats b, Floats c) { return a * b + c; }
#endif

static inline float sum_of_lanes(Floats values) {
#if LANES == 16
  return _mm512_reduce_add_ps(values);
#else
  float sum = 0;
#pragma omp simd reduction(+ : sum)
  for (int lane = 0; lane < LANES; lane++) sum += values[lane];
  return sum;
#endif
}

enum { EXPONENT_STEP = 1 << 23 };

/* log2(value / base), where excess is value - base. The base is doubled or halved until it is within a
   factor of 1.5 of the value, and the rest is the series of atanh, which needs the only division. */
static inline Floats log2_ratio(Floats value, Floats base, Floats excess) {
  const float first_term = 2.885390082f; /* 2 / ln 2 */
  Ints doublings = ((Ints)value - (Ints)base + EXPONENT_STEP / 2) & -EXPONENT_STEP;
  Floats doubled = (Floats)((Ints)base + doublings);
  /* Written so, the numerator is the excess itself when that is small: nothing cancels. */
  Floats ratio = (excess + (base - doubled)) / (value + doubled);
  Floats square = ratio * ratio;
  Floats series = broadcast(first_term / 9);
  for (int odd = 7; odd > 0; odd -= 2) series = multiply_add(series, square, broadcast(first_term / odd));
  return multiply_add(__builtin_convertvector(doublings, Floats), broadcast(1.f / EXPONENT_STEP), series * ratio);
}

/* 2^x for |x| up to 100: Taylor's series for the fraction, and the whole part added to the exponent. */
static inline Floats power_of_two(Floats x) {
  Ints whole = __builtin_convertvector(x + 128.5f, Ints) - 128;
  Floats fraction = (x - __builtin_convertvector(whole, Floats)) * 0.693147181f;
  Floats series = broadcast(1);
  for (int term = 7; term > 0; term--) series = multiply_add(series, fraction * (1.f / term), broadcast(1));
  return (Floats)((Ints)series + whole * EXPONENT_STEP);
}
