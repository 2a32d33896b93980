!> Plain subroutines for Fortran 77, which need no module; docs/fortran.md lists them.
!>
!> A handle is an INTEGER*8, and 0 stands for none. The last argument is 0 after success; after a
!> failure, which never stops the program, SDF_LAST_ERROR has the cause.

module susydecay_handles
  use, intrinsic :: iso_c_binding, only: c_ptr, c_null_ptr, c_intptr_t, dp => c_double
  use, intrinsic :: iso_fortran_env, only: int64
  use susydecay
  implicit none
contains

  type(c_ptr) function address(handle)
    integer(int64), intent(in) :: handle
    address = transfer(int(handle, c_intptr_t), c_null_ptr)
  end function

  integer(int64) function handle_of(pointer)
    type(c_ptr), intent(in) :: pointer
    handle_of = transfer(pointer, 0_c_intptr_t)
  end function

end module

subroutine sdf_last_error(message)
  use susydecay_handles
  character(*), intent(out) :: message
  message = sd_last_error()
end subroutine

subroutine sdf_version(version)
  use susydecay_handles
  character(*), intent(out) :: version
  version = sd_version()
end subroutine

subroutine sdf_spectrum_new(spectrum, status)
  use susydecay_handles
  integer(int64), intent(out) :: spectrum
  integer, intent(out) :: status
  type(sd_spectrum) :: object
  call sd_spectrum_new(object, status)
  spectrum = handle_of(object%handle)
end subroutine

subroutine sdf_spectrum_read_file(path, spectrum, status)
  use susydecay_handles
  character(*), intent(in) :: path
  integer(int64), intent(out) :: spectrum
  integer, intent(out) :: status
  type(sd_spectrum) :: object
  call sd_spectrum_read_file(path, object, status)
  spectrum = handle_of(object%handle)
end subroutine

subroutine sdf_spectrum_from_weak_scale(card, spectrum, status)
  use susydecay_handles
  integer(int64), intent(in) :: card
  integer(int64), intent(out) :: spectrum
  integer, intent(out) :: status
  type(sd_spectrum) :: object
  call sd_spectrum_from_weak_scale(sd_spectrum(address(card)), object, status)
  spectrum = handle_of(object%handle)
end subroutine

subroutine sdf_spectrum_get(spectrum, block, i, j, value, status)
  use susydecay_handles
  integer(int64), intent(in) :: spectrum
  character(*), intent(in) :: block
  integer, intent(in) :: i, j
  real(dp), intent(out) :: value
  integer, intent(out) :: status
  value = sd_spectrum_get(sd_spectrum(address(spectrum)), block, i, j, status)
end subroutine

subroutine sdf_spectrum_set(spectrum, block, i, j, value, status)
  use susydecay_handles
  integer(int64), intent(in) :: spectrum
  character(*), intent(in) :: block
  integer, intent(in) :: i, j
  real(dp), intent(in) :: value
  integer, intent(out) :: status
  type(sd_spectrum) :: object
  object%handle = address(spectrum)
  call sd_spectrum_set(object, block, i, j, value, status)
end subroutine

subroutine sdf_spectrum_set_entries(spectrum, block, count, indices, values, status)
  use susydecay_handles
  integer(int64), intent(in) :: spectrum
  character(*), intent(in) :: block
  integer, intent(in) :: count, indices(count)
  real(dp), intent(in) :: values(count)
  integer, intent(out) :: status
  type(sd_spectrum) :: object
  object%handle = address(spectrum)
  call sd_spectrum_set_entries(object, block, indices, values, status)
end subroutine

subroutine sdf_spectrum_set_matrix(spectrum, block, rows, columns, matrix, leading, status)
  use susydecay_handles
  integer(int64), intent(in) :: spectrum
  character(*), intent(in) :: block
  integer, intent(in) :: rows, columns, leading
  real(dp), intent(in) :: matrix(leading, columns)
  integer, intent(out) :: status
  type(sd_spectrum) :: object
  object%handle = address(spectrum)
  call sd_spectrum_set_matrix(object, block, matrix(:merge(rows, 0, rows <= leading), :), status)
end subroutine

subroutine sdf_spectrum_set_scale(spectrum, block, gev, status)
  use susydecay_handles
  integer(int64), intent(in) :: spectrum
  character(*), intent(in) :: block
  real(dp), intent(in) :: gev
  integer, intent(out) :: status
  type(sd_spectrum) :: object
  object%handle = address(spectrum)
  call sd_spectrum_set_scale(object, block, gev, status)
end subroutine

subroutine sdf_spectrum_free(spectrum)
  use susydecay_handles
  integer(int64), intent(inout) :: spectrum
  type(sd_spectrum) :: object
  object%handle = address(spectrum)
  call sd_spectrum_free(object)
  spectrum = 0
end subroutine

subroutine sdf_options_new(options, status)
  use susydecay_handles
  integer(int64), intent(out) :: options
  integer, intent(out) :: status
  type(sd_options) :: object
  call sd_options_new(object, status)
  options = handle_of(object%handle)
end subroutine

subroutine sdf_options_set(options, name, value, status)
  use susydecay_handles
  integer(int64), intent(in) :: options
  character(*), intent(in) :: name, value
  integer, intent(out) :: status
  type(sd_options) :: object
  object%handle = address(options)
  call sd_options_set(object, name, value, status)
end subroutine

subroutine sdf_options_free(options)
  use susydecay_handles
  integer(int64), intent(inout) :: options
  type(sd_options) :: object
  object%handle = address(options)
  call sd_options_free(object)
  options = 0
end subroutine

subroutine sdf_compute_all(spectrum, options, table, status)
  use susydecay_handles
  integer(int64), intent(in) :: spectrum, options
  integer(int64), intent(out) :: table
  integer, intent(out) :: status
  type(sd_table) :: object
  call sd_compute_all(sd_spectrum(address(spectrum)), object, sd_options(address(options)), status)
  table = handle_of(object%handle)
end subroutine

subroutine sdf_compute_parent(spectrum, options, pdg, table, status)
  use susydecay_handles
  integer(int64), intent(in) :: spectrum, options
  integer, intent(in) :: pdg
  integer(int64), intent(out) :: table
  integer, intent(out) :: status
  type(sd_table) :: object
  call sd_compute_parent(sd_spectrum(address(spectrum)), pdg, object, &
                         sd_options(address(options)), status)
  table = handle_of(object%handle)
end subroutine

subroutine sdf_table_parent_count(table, count, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(out) :: count, status
  count = sd_table_parent_count(sd_table(address(table)), status)
end subroutine

subroutine sdf_table_parent(table, position, pdg, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: position
  integer, intent(out) :: pdg, status
  pdg = sd_table_parent(sd_table(address(table)), position, status)
end subroutine

subroutine sdf_table_mass(table, pdg, gev, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg
  real(dp), intent(out) :: gev
  integer, intent(out) :: status
  gev = sd_table_mass(sd_table(address(table)), pdg, status)
end subroutine

subroutine sdf_table_width(table, pdg, gev, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg
  real(dp), intent(out) :: gev
  integer, intent(out) :: status
  gev = sd_table_width(sd_table(address(table)), pdg, status)
end subroutine

subroutine sdf_table_lifetime(table, pdg, seconds, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg
  real(dp), intent(out) :: seconds
  integer, intent(out) :: status
  seconds = sd_table_lifetime(sd_table(address(table)), pdg, status)
end subroutine

subroutine sdf_table_ctau(table, pdg, metres, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg
  real(dp), intent(out) :: metres
  integer, intent(out) :: status
  metres = sd_table_ctau(sd_table(address(table)), pdg, status)
end subroutine

subroutine sdf_table_channel_count(table, pdg, count, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg
  integer, intent(out) :: count, status
  count = sd_table_channel_count(sd_table(address(table)), pdg, status)
end subroutine

subroutine sdf_table_channel(table, pdg, position, count, daughters, width, ratio, status)
  use susydecay_handles
  use susydecay_c, only: c_sd_table_channels
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg, position
  integer, intent(out) :: count, daughters(SD_MAX_DAUGHTERS), status
  real(dp), intent(out) :: width, ratio
  real(dp) :: widths(1), ratios(1)
  daughters = 0
  widths = 0
  ratios = 0
  status = c_sd_table_channels(address(table), pdg, position - 1, 1, daughters, widths, ratios)
  count = size(pack(daughters, daughters /= 0))
  width = widths(1)
  ratio = ratios(1)
end subroutine

subroutine sdf_table_partial_width(table, pdg, count, daughters, gev, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg, count, daughters(count)
  real(dp), intent(out) :: gev
  integer, intent(out) :: status
  gev = sd_table_partial_width(sd_table(address(table)), pdg, daughters, status)
end subroutine

subroutine sdf_table_branching_ratio(table, pdg, count, daughters, ratio, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg, count, daughters(count)
  real(dp), intent(out) :: ratio
  integer, intent(out) :: status
  ratio = sd_table_branching_ratio(sd_table(address(table)), pdg, daughters, status)
end subroutine

subroutine sdf_table_has_uncertainties(table, has, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  logical, intent(out) :: has
  integer, intent(out) :: status
  has = sd_table_has_uncertainties(sd_table(address(table)), status)
end subroutine

subroutine sdf_table_width_uncertainty(table, pdg, gev, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg
  real(dp), intent(out) :: gev
  integer, intent(out) :: status
  gev = sd_table_width_uncertainty(sd_table(address(table)), pdg, status)
end subroutine

subroutine sdf_table_partial_width_uncertainty(table, pdg, count, daughters, gev, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg, count, daughters(count)
  real(dp), intent(out) :: gev
  integer, intent(out) :: status
  gev = sd_table_partial_width_uncertainty(sd_table(address(table)), pdg, daughters, status)
end subroutine

subroutine sdf_table_branching_ratio_uncertainty(table, pdg, count, daughters, amount, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg, count, daughters(count)
  real(dp), intent(out) :: amount
  integer, intent(out) :: status
  amount = sd_table_branching_ratio_uncertainty(sd_table(address(table)), pdg, daughters, status)
end subroutine

subroutine sdf_table_warning_count(table, count, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(out) :: count, status
  count = sd_table_warning_count(sd_table(address(table)), status)
end subroutine

subroutine sdf_table_warning(table, position, text, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: position
  character(*), intent(out) :: text
  integer, intent(out) :: status
  text = sd_table_warning(sd_table(address(table)), position, status)
end subroutine

subroutine sdf_particle_name(table, pdg, name, status)
  use susydecay_handles
  integer(int64), intent(in) :: table
  integer, intent(in) :: pdg
  character(*), intent(out) :: name
  integer, intent(out) :: status
  name = sd_particle_name(pdg, sd_table(address(table)), status)
end subroutine

subroutine sdf_table_write_file(table, spectrum, options, path, status)
  use susydecay_handles
  integer(int64), intent(in) :: table, spectrum, options
  character(*), intent(in) :: path
  integer, intent(out) :: status
  call sd_table_write_file(sd_table(address(table)), path, sd_spectrum(address(spectrum)), &
                           sd_options(address(options)), status)
end subroutine

subroutine sdf_table_free(table)
  use susydecay_handles
  integer(int64), intent(inout) :: table
  type(sd_table) :: object
  object%handle = address(table)
  call sd_table_free(object)
  table = 0
end subroutine
