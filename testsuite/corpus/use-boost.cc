// Instantiates parts of Boost that compare, clamp and take greatest common divisors.
#include <boost/algorithm/string.hpp>
#include <boost/dynamic_bitset.hpp>
#include <boost/math/special_functions.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/numeric/interval.hpp>
#include <boost/rational.hpp>

double special(double x, double y, double z) {
  namespace math = boost::math;
  return math::ellint_rj(x, y, z, x) + math::ellint_rg(x, y, z) + math::ibeta_inv(x, y, z) +
         math::cyl_bessel_j(x, y) + math::owens_t(x, y);
}

std::string whole(const boost::multiprecision::cpp_int &a,
                  const boost::multiprecision::cpp_int &b) {
  return boost::multiprecision::cpp_int(gcd(a, b) * a / b).str();
}

double bounds(const boost::numeric::interval<double> &a, boost::rational<int> r) {
  return width(hull(a * a, abs(a))) + (r * r + r).numerator();
}

bool text(std::string &s, const boost::dynamic_bitset<> &bits) {
  boost::replace_all(s, "a", "b");
  return boost::iequals(s, "b") && bits.intersects(~bits);
}
