// Template-heavy code that is small enough to compile under Valgrind.
#include <Eigen/Core>

double residual(const Eigen::MatrixXd &a, const Eigen::VectorXd &x, const Eigen::VectorXd &b) {
  return (a * x - b).cwiseAbs().maxCoeff() / a.colwise().norm().sum();
}

Eigen::Matrix3f reflection(const Eigen::Vector3f &normal) {
  return Eigen::Matrix3f::Identity() - 2 * normal * normal.transpose() / normal.squaredNorm();
}
