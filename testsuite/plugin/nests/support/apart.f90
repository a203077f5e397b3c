! GCC does not see this body where pairs.f90 calls it, so the whole descriptor is passed.
pure real(8) function apart(x, y)
  real(8), intent(in) :: x(:), y(:)
  apart = sum(abs(x - y))
end function
