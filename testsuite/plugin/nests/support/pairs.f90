! Fortran passes the loop counters, and descriptors of array sections, by reference.
module measures
  implicit none
contains
  pure real(8) function gap(x, y)
    real(8), intent(in) :: x(:), y(:)
    integer :: k
    gap = 0
    do k = 1, size(x)
      gap = gap + exp(-abs(x(k) - y(k))) + sin(x(k) * y(k))
    end do
  end function

  pure real(8) function weight(i, j)
    integer, intent(in) :: i, j
    weight = exp(-0.001d0 * i * j) + log(1d0 + i + j) + sin(1d0 * (i + j)) &
      + tan(0.01d0 * (i + j)) + atan(1d0 * i * j) + erf(0.1d0 * (i + j)) + tanh(0.2d0 * (i + j))
  end function
end module

subroutine covariances(x, d, n, total)
  implicit none
  interface
    pure real(8) function apart(x, y)
      real(8), intent(in) :: x(:), y(:)
    end function
  end interface
  integer, intent(in) :: d, n
  real(8), intent(in) :: x(d, n)
  real(8), intent(out) :: total
  integer :: i, j
  total = 0
  do i = 1, n
    do j = 1, n
      total = total * 0.5d0 + apart(x(:, i), x(:, j))
    end do
  end do
end subroutine

subroutine sums(x, d, n, results)
  use measures
  implicit none
  integer, intent(in) :: d, n
  real(8), intent(in) :: x(d, n)
  real(8), intent(out) :: results(4)
  real(8) :: total, dot, table(n, n)
  integer :: i, j, k
  total = 0
  do i = 1, n
    do j = 1, n
      total = total * 0.5d0 + gap(x(:, i), x(:, j))
    end do
  end do
  results(1) = total
  do i = 1, n
    do j = 1, n
      total = total * 0.5d0 + weight(i, j)
    end do
  end do
  results(2) = total
  do i = 1, n
    do j = 1, n
      dot = 0
      do k = 1, d
        dot = dot + (x(k, i) - x(k, j))**2
      end do
      total = total * 0.5d0 + exp(-dot)
    end do
  end do
  results(3) = total
  !$omp parallel do
  do i = 1, n
    do j = 1, n
      table(j, i) = weight(i, j)
    end do
  end do
  results(4) = sum(table)
end subroutine

program pairs
  implicit none
  real(8) :: x(300, 30), results(4)
  integer :: k
  x = reshape([(mod(k * k, 17) / 40d0, k = 1, 9000)], shape(x))
  call sums(x, 300, 30, results)
  print '(4z17)', results
  call covariances(x, 300, 30, results(1))
  print '(z17)', results(1)
end program
