// Instantiates Eigen's decompositions, where std::min and std::max are many.
#include <Eigen/Dense>
#include <Eigen/Sparse>

using Eigen::MatrixXd;
using Eigen::VectorXd;

double dense(const MatrixXd &a, const VectorXd &b) {
  return a.fullPivLu().solve(b).sum() + a.ldlt().solve(b).sum() +
         a.colPivHouseholderQr().solve(b).sum() + a.jacobiSvd().singularValues().sum() +
         Eigen::SelfAdjointEigenSolver<MatrixXd>(a).eigenvalues().sum();
}

double fixed(const Eigen::Matrix3f &a, const Eigen::Quaternionf &q) {
  return (a.inverse() * q.toRotationMatrix()).stableNorm();
}

double sparse(const Eigen::SparseMatrix<double> &a, const VectorXd &b) {
  return Eigen::SparseLU<Eigen::SparseMatrix<double>>(a).solve(b).eval().sum();
}
