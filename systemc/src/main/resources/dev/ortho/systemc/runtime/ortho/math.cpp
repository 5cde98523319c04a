// The elementary functions. Ortho's are those of Java's StrictMath, which is defined by the algorithms of fdlibm 5.3,
// while a C library may round the other way. So the coefficients, thresholds and order of operations here are fixed.
#include "builtins.h"

namespace ortho {
namespace {

constexpr double ENDLESS = std::numeric_limits<double>::infinity();
constexpr double NO_NUMBER = std::numeric_limits<double>::quiet_NaN();

/** A number with twice the precision. */
struct Sum {
  double head;
  double tail;
};

constexpr Sum LN_2{6.93147180369123816490e-01, 1.90821492927058770002e-10};
constexpr Sum HALF_PI{1.57079632679489655800e+00, 6.12323399573676603587e-17};
constexpr double LOG2_E = 1.44269504088896338700e+00;

/** The exponent and the first 20 bits of the fraction, by which the algorithms choose their ranges. */
std::int32_t top(double x) {
  std::uint64_t bits;
  std::memcpy(&bits, &x, sizeof x);
  return std::int32_t(bits >> 32 & 0x7FFFFFFF);
}

double fromTop(std::int32_t word) {
  const std::uint64_t bits = std::uint64_t(word) << 32;
  double x;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

/** The first 21 bits of a number: the product of two of these is exact. */
double leading(double x) { return std::copysign(fromTop(top(x)), x); }

Sum splitSum(double large, double small) {
  const double head = leading(large + small);
  return {head, small - (head - large)};
}

/** By Horner's rule, with the constant term first. */
double polynomial(double x, std::initializer_list<double> coefficients) {
  const double* c = coefficients.end() - 1;
  double sum = *c;
  while (c != coefficients.begin()) sum = *--c + x * sum;
  return sum;
}

double expKernel(double x) {
  return x - x * x * polynomial(x * x, {1.66666666666666019037e-01, -2.77777777770155933842e-03,
      6.61375632143793436117e-05, -1.65339022054652515390e-06, 4.13813679705723846039e-08});
}

Sum log2NearOne(double x) {
  const double t = x - 1;
  const double rest = t * t * (0.5 - t * (1.0 / 3 - t * 0.25));
  return splitSum(1.44269502162933349609e+00 * t, t * 1.92596299112661746887e-08 - rest * LOG2_E);
}

Sum preciseLog2(double x) {
  int exponent = std::ilogb(x);
  if ((top(std::scalbn(x, -exponent)) & 0xFFFFF) >= 0xBB67A) exponent++;
  const double m = std::scalbn(x, -exponent);
  const bool upper = top(m) > 0x3FF3988E;
  const double centre = upper ? 1.5 : 1;
  const Sum logCentre = upper ? Sum{5.84962487220764160156e-01, 1.35003920212974897128e-08} : Sum{0, 0};

  const double reciprocal = 1 / (m + centre);
  const double s = (m - centre) * reciprocal;
  const double sHead = leading(s);
  const double sumHead = fromTop((top(m) >> 1 | 0x20000000) + (upper ? 0xC0000 : 0x80000));
  const double sTail = reciprocal * ((m - centre - sHead * sumHead) - sHead * (m - (sumHead - centre)));

  const double series = s * s * (s * s) * polynomial(s * s, {5.99999999999994648725e-01, 4.28571428578550184252e-01,
      3.33333329818377432918e-01, 2.72728123808534006489e-01, 2.30660745775561754067e-01,
      2.06975017800338417784e-01}) + sTail * (sHead + s);
  const double factorHead = leading(3 + sHead * sHead + series);
  const double factorTail = series - (factorHead - 3 - sHead * sHead);
  const Sum product = splitSum(sHead * factorHead, sTail * factorHead + factorTail * s);

  const double head = 9.61796700954437255859e-01 * product.head;
  const double tail =
      -7.02846165095275826516e-09 * product.head + product.tail * 9.61796693925975554329e-01 + logCentre.tail;
  const double total = leading(head + tail + logCentre.head + exponent);
  return {total, tail - (total - exponent - logCentre.head - head)};
}

double preciseExp2(Sum x) {
  const double rough = x.tail + x.head;
  if (rough > 1024 || (rough == 1024 && x.tail + 8.0085662595372944372e-17 > rough - x.head)) return ENDLESS;
  if (rough < -1075 || (rough == -1075 && x.tail <= rough - x.head)) return 0;
  const double whole = top(rough) > 0x3FE00000 ? std::round(rough) : 0;
  const Sum rest = splitSum(x.head - whole, x.tail);
  const double head = rest.head * 6.93147182464599609375e-01;
  const double tail = rest.tail * 6.93147180559945286227e-01 + rest.head * -1.90465429995776804525e-09;
  const double z = head + tail;
  const double error = tail - (z - head);
  const double c = expKernel(z);
  return std::scalbn(1 - (z * c / (c - 2) - (error + z * error) - z), int(whole));
}

/** A positive angle as a number of right angles and a rest of at most half of one. */
struct Angle {
  int quadrant;
  Sum rest;
};

Angle reduceHuge(double x) {
  const long double s = std::sin(static_cast<long double>(x));
  const long double c = std::cos(static_cast<long double>(x));
  const bool odd = std::fabs(s) > std::fabs(c);
  const long double rest = std::atan(odd ? -c / s : s / c);
  return {odd + ((odd ? s : c) < 0 ? 2 : 0), {double(rest), double(rest - double(rest))}};
}

Angle reduce(double x) {
  if (top(x) <= 0x3FE921FB) return {0, {x, 0}};
  if (top(x) > 0x413921FB) return reduceHuge(x);
  const Sum parts[] = {{1.57079632673412561417e+00, 6.07710050650619224932e-11},
                       {6.07710050630396597660e-11, 2.02226624879595063154e-21},
                       {2.02226624871116645580e-21, 8.47842766036889956997e-32}};
  const bool first = top(x) < 0x4002D97C;
  const int n = first ? 1 : int(x * 6.36619772367581382433e-01 + 0.5);
  double r = x - n * parts[0].head;
  double w = n * parts[0].tail;
  const bool cancels = n >= 32 || top(x) == top(n * HALF_PI.head);
  if (cancels && first) {
    r -= parts[1].head;
    w = parts[1].tail;
  } else if (cancels) {
    for (int i = 1; i < 3 && (top(x) >> 20) - (top(r - w) >> 20) > (i == 1 ? 16 : 49); i++) {
      const double before = r;
      r -= n * parts[i].head;
      w = n * parts[i].tail - (before - r - n * parts[i].head);
    }
  }
  return {n & 3, {r - w, r - (r - w) - w}};
}

double sinKernel(Sum angle, bool reduced) {
  const double x = angle.head, z = x * x, cube = z * x;
  if (top(x) < 0x3E400000) return x;
  const double third = -1.66666666666666324348e-01;
  const double r = polynomial(z, {8.33333333332248946124e-03, -1.98412698298579493134e-04, 2.75573137070700676789e-06,
      -2.50507602534068634195e-08, 1.58969099521155010221e-10});
  return reduced ? x - (z * (0.5 * angle.tail - cube * r) - angle.tail - cube * third) : x + cube * (third + z * r);
}

double cosKernel(Sum angle) {
  const double x = angle.head, z = x * x;
  if (top(x) < 0x3E400000) return 1;
  const double r = z * polynomial(z, {4.16666666666666019037e-02, -1.38888888888741095749e-03,
      2.48015872894767294178e-05, -2.75573143513906633035e-07, 2.08757232129817482790e-09,
      -1.13596475577881948265e-11});
  const double offset = top(x) < 0x3FD33333 ? 0 : top(x) > 0x3FE90000 ? 0.28125 : fromTop(top(x) - 0x200000);
  return 1 - offset - (0.5 * z - offset - (z * r - x * angle.tail));
}

/** The sine of x plus some right angles, for x that is not negative. */
double shiftedSine(double x, int quadrants) {
  if (!std::isfinite(x)) return NO_NUMBER;
  const Angle angle = reduce(x);
  const int quadrant = angle.quadrant + quadrants;
  const double size = quadrant & 1 ? cosKernel(angle.rest) : sinKernel(angle.rest, angle.rest.head != x);
  return quadrant & 2 ? -size : size;
}

double negatedReciprocal(double x, double rest) {
  const Sum sum = splitSum(x, rest);
  const double rough = -1 / (x + rest), head = leading(rough);
  return head + rough * (1 + head * sum.head + head * sum.tail);
}

/** The tangent, or with `odd` that of the angle a right angle further on. */
double tanKernel(Sum angle, bool odd) {
  if (top(angle.head) < 0x3E300000) return odd ? negatedReciprocal(angle.head, angle.tail) : angle.head;
  const bool steep = top(angle.head) >= 0x3FE59428;
  const double sign = std::copysign(1.0, angle.head);
  const double x = steep ? (HALF_PI.head / 2 - sign * angle.head) + (HALF_PI.tail / 2 - sign * angle.tail) : angle.head;
  const double y = steep ? 0 : angle.tail;
  const double z = x * x, cube = z * x;
  const double series = polynomial(z * z, {1.33333333333201242699e-01, 2.18694882948595424599e-02,
      3.59207910759131235356e-03, 5.88041240820264096874e-04, 7.81794442939557092300e-05, -1.85586374855275456654e-05})
      + z * polynomial(z * z, {5.39682539762260521377e-02, 8.86323982359930005737e-03, 1.45620945432529025516e-03,
      2.46463134818469906812e-04, 7.14072491382608190305e-05, 2.59073051863633712884e-05});
  const double r = y + z * (cube * series + y) + 3.33333333333334091986e-01 * cube;
  const double t = x + r, one = odd ? -1 : 1;
  if (steep) return sign * (one - 2 * (x - (t * t / (t + one) - r)));
  return odd ? negatedReciprocal(x, r) : t;
}

/** asin(x) / x - 1, from the square of x. */
double asinKernel(double square) {
  return square * polynomial(square, {1.66666666666666657415e-01, -3.25565818622400915405e-01,
      2.01212532134862925881e-01, -4.00555345006794114027e-02, 7.91534994289814532176e-04, 3.47933107596021167570e-05})
      / polynomial(square, {1, -2.40339491173441421878e+00, 2.02094576023350569471e+00, -6.88283971605453293030e-01,
      7.70381505559019352791e-02});
}

Sum preciseRoot(double x) {
  const double root = std::sqrt(x), head = leading(root);
  return {head, (x - head * head) / (root + head)};
}

/** x - atan(x), for a small x. */
double atanKernel(double x) {
  const double z = x * x, w = z * z;
  return x * (z * polynomial(w, {3.33333333333329318027e-01, 1.42857142725034663711e-01, 9.09088713343650656196e-02,
      6.66107313738753120669e-02, 4.97687799461593236017e-02, 1.62858201153657823623e-02})
      + w * polynomial(w, {-1.99999999998764832476e-01, -1.11111104054623557880e-01, -7.69187620504482999495e-02,
      -5.83357013379057348645e-02, -3.65315727442169155270e-02}));
}

double atanFrom(Sum base, double x) { return base.head - (atanKernel(x) - base.tail - x); }

double atanOfSize(double x) {
  if (x < 0x1p-29) return x;
  if (x < 0.4375) return x - atanKernel(x);
  if (x < 0.6875) return atanFrom({4.63647609000806093515e-01, 2.26987774529616870924e-17}, (2 * x - 1) / (2 + x));
  if (x < 1.1875) return atanFrom({HALF_PI.head / 2, HALF_PI.tail / 2}, (x - 1) / (x + 1));
  if (x < 2.4375) return atanFrom({9.82793723247329054082e-01, 1.39033110312309984516e-17}, (x - 1.5) / (1 + 1.5 * x));
  return atanFrom(HALF_PI, -1 / x);
}

}  // namespace

double log(double x) {
  if (!(x > 0) || std::isinf(x)) return std::log(x);
  int k = std::ilogb(x);
  const std::int32_t fraction = top(std::scalbn(x, -k)) & 0xFFFFF;
  if (fraction >= 0x6A09C) k++;
  const double f = std::scalbn(x, -k) - 1;
  if (f == 0) return k * LN_2.head + k * LN_2.tail;
  if (fraction == 0 || fraction >= 0xFFFFE) return k * LN_2.head - (f * f * (0.5 - 1.0 / 3 * f) - k * LN_2.tail - f);
  const double s = f / (2 + f), z = s * s, w = z * z;
  const double r = z * polynomial(w, {6.666666666666735130e-01, 2.857142874366239149e-01, 1.818357216161805012e-01,
      1.479819860511658591e-01})
      + w * polynomial(w, {3.999999999940941908e-01, 2.222219843214978396e-01, 1.531383769920937332e-01});
  if (fraction < 0x6147A || fraction > 0x6B851) return k * LN_2.head - (s * (f - r) - k * LN_2.tail - f);
  const double halfSquare = 0.5 * f * f;
  return k * LN_2.head - (halfSquare - (s * (halfSquare + r) + k * LN_2.tail) - f);
}

double log10(double x) {
  if (!(x > 0) || std::isinf(x)) return std::log10(x);
  const int k = std::ilogb(x) + (x < 1);
  return k * 3.69423907715893078616e-13 + 4.34294481903251816668e-01 * log(std::scalbn(x, -k)) +
         k * 3.01029995663611771306e-01;
}

double log2(double x) {
  const double estimate = log(x) / log(2.0), whole = std::rint(estimate);
  return std::scalbn(1.0, toInt(whole).value) == x ? whole : estimate;
}

double exp(double x) {
  if (x > 7.09782712893383973096e+02) return ENDLESS;
  if (x < -7.45133219101941108420e+02) return 0;
  if (x != x || top(x) < 0x3E300000) return 1 + x;
  if (top(x) <= 0x3FD62E42) return 1 - (x * expKernel(x) / (expKernel(x) - 2) - x);
  const int k = top(x) < 0x3FF0A2B2 ? (x < 0 ? -1 : 1) : int(LOG2_E * x + std::copysign(0.5, x));
  const double head = x - k * LN_2.head, tail = k * LN_2.tail, c = expKernel(head - tail);
  return std::scalbn(1 - (tail - (head - tail) * c / (2 - c) - head), k);
}

double pow(double base, double exponent) {
  const double size = std::fabs(base);
  if (size == 1 && !std::isfinite(exponent)) return NO_NUMBER;
  if (exponent == 0 || size == 0 || size == 1 || !std::isfinite(base) || !std::isfinite(exponent)) {
    return std::pow(base, exponent);
  }
  if (exponent == 2) return base * base;
  if (exponent == 0.5) return std::sqrt(base);
  if (std::fabs(exponent) == 1) return exponent > 0 ? base : 1 / base;
  if (base < 0 && exponent != std::floor(exponent)) return NO_NUMBER;
  const double sign = base < 0 && std::fmod(exponent, 2) != 0 ? -1 : 1;
  const bool huge = top(exponent) > 0x41E00000;
  if (huge && (top(size) < 0x3FEFFFFF || top(size) > 0x3FF00000 || top(exponent) > 0x43F00000)) {
    return sign * ((size > 1) == (exponent > 0) ? ENDLESS : 0);
  }
  const Sum logarithm = huge ? log2NearOne(size) : preciseLog2(size);
  const double head = leading(exponent);
  return sign * preciseExp2({head * logarithm.head, (exponent - head) * logarithm.head + exponent * logarithm.tail});
}

double sin(double angle) { return std::copysign(1.0, angle) * shiftedSine(std::fabs(angle), 0); }
double cos(double angle) { return shiftedSine(std::fabs(angle), 1); }

double tan(double angle) {
  if (!std::isfinite(angle)) return NO_NUMBER;
  const Angle reduced = reduce(std::fabs(angle));
  return std::copysign(1.0, angle) * tanKernel(reduced.rest, reduced.quadrant & 1);
}

double asin(double x) {
  const double size = std::fabs(x);
  if (size < 0.5) return size < 0x1p-27 ? x : x + x * asinKernel(x * x);
  const double t = (1 - size) * 0.5, s = std::sqrt(t), r = asinKernel(t);
  if (top(x) >= 0x3FEF3333) return std::copysign(HALF_PI.head - (2 * (s + s * r) - HALF_PI.tail), x);
  const Sum root = preciseRoot(t);
  const double quarter = HALF_PI.head / 2;
  return std::copysign(quarter - (2 * s * r - (HALF_PI.tail - 2 * root.tail) - (quarter - 2 * root.head)), x);
}

double acos(double x) {
  if (x == 1) return 0;
  if (std::fabs(x) < 0.5) return HALF_PI.head - (x - (HALF_PI.tail - x * asinKernel(x * x)));
  const double t = (1 - std::fabs(x)) * 0.5, s = std::sqrt(t), r = asinKernel(t);
  if (x < 0) return 2 * HALF_PI.head - 2 * (s + (r * s - HALF_PI.tail));
  const Sum root = preciseRoot(t);
  return 2 * (root.head + (r * s + root.tail));
}

double atan(double x) { return std::copysign(atanOfSize(std::fabs(x)), x); }

double atan2(double y, double x) {
  if (y == 0 || x == 0 || !std::isfinite(y) || !std::isfinite(x)) return std::atan2(y, x);
  const int scale = (top(y) - top(x)) >> 20;
  const double angle = scale > 60 ? HALF_PI.head : x < 0 && scale < -60 ? 0 : atanOfSize(std::fabs(y / x));
  return std::copysign(x > 0 ? angle : 2 * HALF_PI.head - (angle - 2 * HALF_PI.tail), y);
}

}  // namespace ortho
