!> susydecay for Fortran. The procedures have the names of susydecay.h, which documents them.
!>
!> Strings are Fortran's, and trailing blanks are ignored. Positions in a list start at 1. Like
!> `stat=` of `allocate`, the last argument `status` is optional: with it a failure returns, and
!> sd_last_error() has the cause; without it a failure prints the cause and stops the program.
module susydecay
  use, intrinsic :: iso_fortran_env, only: error_unit
  use susydecay_c
  implicit none
  private

  public :: SD_OK, SD_ERROR_ARGUMENT, SD_ERROR_MEMORY, SD_ERROR_FILE, SD_ERROR_SYNTAX, &
            SD_ERROR_SPECTRUM, SD_ERROR_UNSUPPORTED, SD_ERROR_NOT_FOUND, SD_ERROR_STRICT, &
            SD_MAX_DAUGHTERS
  public :: sd_last_error, sd_version, sd_particle_name, sd_particle_code
  public :: sd_spectrum_new, sd_spectrum_read_file, sd_spectrum_read_text, sd_spectrum_read_bytes, &
            sd_spectrum_copy, sd_spectrum_free, sd_spectrum_get, sd_spectrum_set, &
            sd_spectrum_set_entries, sd_spectrum_set_matrix, sd_spectrum_get_scale, &
            sd_spectrum_set_scale, sd_spectrum_to_text, sd_spectrum_check
  public :: sd_options_new, sd_options_set, sd_options_free, sd_compute_all, sd_compute_parent
  public :: sd_spectrum_from_weak_scale, sd_compute_batch
  public :: sd_table_free, sd_table_parent_count, sd_table_parent, sd_table_mass, sd_table_width, &
            sd_table_lifetime, sd_table_ctau, sd_table_channel_count, sd_table_channels, &
            sd_table_partial_width, sd_table_branching_ratio, sd_table_warning_count, &
            sd_table_warning, sd_table_scheme, sd_table_to_text, sd_table_write_file, &
            sd_table_pack, sd_table_unpack
  public :: sd_table_has_uncertainties, sd_table_width_uncertainty, &
            sd_table_partial_width_uncertainty, sd_table_branching_ratio_uncertainty

  integer, parameter :: dp = c_double

  !> A handle is released by its _free procedure. Assignment copies the handle, not the object.
  type :: any_handle
    type(c_ptr) :: handle = c_null_ptr
  end type
  type, public, extends(any_handle) :: sd_spectrum
  end type
  type, public, extends(any_handle) :: sd_options
  end type
  type, public, extends(any_handle) :: sd_table
  end type

  type, public :: sd_channel
    real(dp) :: branching_ratio, width
    integer, allocatable :: daughters(:)
  end type

  !> matrix(i, j) is entry (i, j) of the block.
  interface sd_spectrum_set_matrix
    module procedure set_real_matrix, set_complex_matrix
  end interface

  !> The value is a string, a logical or a real.
  interface sd_options_set
    module procedure set_string_option, set_logical_option, set_real_option
  end interface

contains

  ! ---- Between C and Fortran

  subroutine report(code, status)
    integer, intent(in) :: code
    integer, intent(out), optional :: status
    if (present(status)) then
      status = code
    else if (code /= SD_OK) then
      write (error_unit, '(2a)') 'susydecay: error: ', sd_last_error()
      error stop 1
    end if
  end subroutine

  subroutine report_allocation(handle, status)
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: status
    call report(merge(SD_OK, SD_ERROR_MEMORY, c_associated(handle)), status)
  end subroutine

  pure function to_c(string)
    character(*), intent(in) :: string
    character(len_trim(string) + 1) :: to_c
    to_c = trim(string)//c_null_char
  end function

  !> Copies a C string, or `length` bytes; NULL gives ''.
  subroutine from_c(pointer, string, length)
    type(c_ptr), intent(in) :: pointer
    character(:), allocatable, intent(out) :: string
    integer(c_size_t), intent(in), optional :: length
    interface
      integer(c_size_t) function strlen(text) bind(c)
        import
        type(c_ptr), value :: text
      end function
    end interface
    character(kind=c_char), pointer :: letters(:)

    if (.not. c_associated(pointer)) then
      string = ''
      return
    else if (present(length)) then
      call c_f_pointer(pointer, letters, [length])
    else
      call c_f_pointer(pointer, letters, [strlen(pointer)])
    end if
    allocate (character(size(letters)) :: string)
    string(:) = transfer(letters, string)
  end subroutine

  !> The same for text that the library has handed over.
  subroutine take_text(pointer, string, length)
    type(c_ptr), intent(in) :: pointer
    character(:), allocatable, intent(out) :: string
    integer(c_size_t), intent(in), optional :: length
    call from_c(pointer, string, length)
    call c_sd_text_free(pointer)
  end subroutine

  type(c_ptr) function or_null(object) result(handle)
    class(any_handle), intent(in), optional :: object
    handle = c_null_ptr
    if (present(object)) handle = object%handle
  end function

  integer function index_or_zero(i)
    integer, intent(in), optional :: i
    index_or_zero = 0
    if (present(i)) index_or_zero = i
  end function

  ! ---- Errors, version and names

  function sd_last_error() result(message)
    character(:), allocatable :: message
    call from_c(c_sd_last_error(), message)
  end function

  function sd_version() result(version)
    character(:), allocatable :: version
    call from_c(c_sd_version(), version)
  end function

  function sd_particle_name(pdg, table, status) result(name)
    integer, intent(in) :: pdg
    type(sd_table), intent(in), optional :: table
    integer, intent(out), optional :: status
    character(:), allocatable :: name
    type(c_ptr) :: pointer
    call report(c_sd_particle_name(or_null(table), pdg, pointer), status)
    call from_c(pointer, name)
  end function

  integer function sd_particle_code(name, table, status) result(pdg)
    character(*), intent(in) :: name
    type(sd_table), intent(in), optional :: table
    integer, intent(out), optional :: status
    pdg = 0
    call report(c_sd_particle_code(or_null(table), to_c(name), pdg), status)
  end function

  ! ---- Spectra

  subroutine sd_spectrum_new(spectrum, status)
    type(sd_spectrum), intent(out) :: spectrum
    integer, intent(out), optional :: status
    spectrum%handle = c_sd_spectrum_new()
    call report_allocation(spectrum%handle, status)
  end subroutine

  subroutine sd_spectrum_read_file(path, spectrum, status)
    character(*), intent(in) :: path
    type(sd_spectrum), intent(out) :: spectrum
    integer, intent(out), optional :: status
    call report(c_sd_spectrum_read_file(to_c(path), spectrum%handle), status)
  end subroutine

  !> Lines end in new_line('a').
  subroutine sd_spectrum_read_text(text, spectrum, status)
    character(*), intent(in) :: text
    type(sd_spectrum), intent(out) :: spectrum
    integer, intent(out), optional :: status
    call report(c_sd_spectrum_read_text(to_c(text), spectrum%handle), status)
  end subroutine

  !> Here trailing blanks count.
  subroutine sd_spectrum_read_bytes(bytes, spectrum, status)
    character(*), intent(in) :: bytes
    type(sd_spectrum), intent(out) :: spectrum
    integer, intent(out), optional :: status
    call report(c_sd_spectrum_read_bytes(bytes, len(bytes, c_size_t), spectrum%handle), status)
  end subroutine

  subroutine sd_spectrum_copy(spectrum, copy, status)
    type(sd_spectrum), intent(in) :: spectrum
    type(sd_spectrum), intent(out) :: copy
    integer, intent(out), optional :: status
    call report(c_sd_spectrum_copy(spectrum%handle, copy%handle), status)
  end subroutine

  subroutine sd_spectrum_from_weak_scale(card, spectrum, status)
    type(sd_spectrum), intent(in) :: card
    type(sd_spectrum), intent(out) :: spectrum
    integer, intent(out), optional :: status
    call report(c_sd_spectrum_from_weak_scale(card%handle, spectrum%handle), status)
  end subroutine

  subroutine sd_spectrum_free(spectrum)
    type(sd_spectrum), intent(inout) :: spectrum
    call c_sd_spectrum_free(spectrum%handle)
    spectrum%handle = c_null_ptr
  end subroutine

  real(dp) function sd_spectrum_get(spectrum, block, i, j, status) result(value)
    type(sd_spectrum), intent(in) :: spectrum
    character(*), intent(in) :: block
    integer, intent(in), optional :: i, j
    integer, intent(out), optional :: status
    value = 0
    call report(c_sd_spectrum_get(spectrum%handle, to_c(block), index_or_zero(i), &
                                  index_or_zero(j), value), status)
  end function

  !> An unused index is 0, or is left out: call sd_spectrum_set(spectrum, 'MASS', 25, value=125d0)
  subroutine sd_spectrum_set(spectrum, block, i, j, value, status)
    type(sd_spectrum), intent(inout) :: spectrum
    character(*), intent(in) :: block
    integer, intent(in), optional :: i, j
    real(dp), intent(in) :: value
    integer, intent(out), optional :: status
    call report(c_sd_spectrum_set(spectrum%handle, to_c(block), index_or_zero(i), &
                                  index_or_zero(j), value), status)
  end subroutine

  !> The two arrays must be of one size.
  subroutine sd_spectrum_set_entries(spectrum, block, indices, values, status)
    type(sd_spectrum), intent(inout) :: spectrum
    character(*), intent(in) :: block
    integer, intent(in) :: indices(:)
    real(dp), intent(in) :: values(:)
    integer, intent(out), optional :: status
    integer :: count
    count = merge(size(indices), -1, size(indices) == size(values))
    call report(c_sd_spectrum_set_entries(spectrum%handle, to_c(block), count, indices, values), &
                status)
  end subroutine

  subroutine set_real_matrix(spectrum, block, matrix, status)
    type(sd_spectrum), intent(inout) :: spectrum
    character(*), intent(in) :: block
    real(dp), intent(in) :: matrix(:, :)
    integer, intent(out), optional :: status
    call report(c_sd_spectrum_set_matrix(spectrum%handle, to_c(block), size(matrix, 1), &
                                         size(matrix, 2), [transpose(matrix)]), status)
  end subroutine

  subroutine set_complex_matrix(spectrum, block, matrix, status)
    type(sd_spectrum), intent(inout) :: spectrum
    character(*), intent(in) :: block
    complex(dp), intent(in) :: matrix(:, :)
    integer, intent(out), optional :: status
    call report(c_sd_spectrum_set_matrix(spectrum%handle, to_c(block), size(matrix, 1), &
                                         size(matrix, 2), [transpose(real(matrix))], &
                                         [transpose(aimag(matrix))]), status)
  end subroutine

  real(dp) function sd_spectrum_get_scale(spectrum, block, status) result(gev)
    type(sd_spectrum), intent(in) :: spectrum
    character(*), intent(in) :: block
    integer, intent(out), optional :: status
    gev = 0
    call report(c_sd_spectrum_get_scale(spectrum%handle, to_c(block), gev), status)
  end function

  subroutine sd_spectrum_set_scale(spectrum, block, gev, status)
    type(sd_spectrum), intent(inout) :: spectrum
    character(*), intent(in) :: block
    real(dp), intent(in) :: gev
    integer, intent(out), optional :: status
    call report(c_sd_spectrum_set_scale(spectrum%handle, to_c(block), gev), status)
  end subroutine

  function sd_spectrum_to_text(spectrum, status) result(text)
    type(sd_spectrum), intent(in) :: spectrum
    integer, intent(out), optional :: status
    character(:), allocatable :: text
    type(c_ptr) :: pointer
    call report(c_sd_spectrum_to_text(spectrum%handle, pointer), status)
    call take_text(pointer, text)
  end function

  function sd_spectrum_check(spectrum, options, status) result(text)
    type(sd_spectrum), intent(in) :: spectrum
    type(sd_options), intent(in), optional :: options
    integer, intent(out), optional :: status
    character(:), allocatable :: text
    type(c_ptr) :: pointer
    call report(c_sd_spectrum_check(spectrum%handle, or_null(options), pointer), status)
    call take_text(pointer, text)
  end function

  ! ---- Options

  subroutine sd_options_new(options, status)
    type(sd_options), intent(out) :: options
    integer, intent(out), optional :: status
    options%handle = c_sd_options_new()
    call report_allocation(options%handle, status)
  end subroutine

  subroutine set_string_option(options, name, value, status)
    type(sd_options), intent(inout) :: options
    character(*), intent(in) :: name, value
    integer, intent(out), optional :: status
    call report(c_sd_options_set(options%handle, to_c(name), to_c(value)), status)
  end subroutine

  subroutine set_logical_option(options, name, value, status)
    type(sd_options), intent(inout) :: options
    character(*), intent(in) :: name
    logical, intent(in) :: value
    integer, intent(out), optional :: status
    call set_string_option(options, name, merge('true ', 'false', value), status)
  end subroutine

  subroutine set_real_option(options, name, value, status)
    type(sd_options), intent(inout) :: options
    character(*), intent(in) :: name
    real(dp), intent(in) :: value
    integer, intent(out), optional :: status
    character(32) :: digits
    write (digits, '(es25.16e3)') value
    call set_string_option(options, name, adjustl(digits), status)
  end subroutine

  subroutine sd_options_free(options)
    type(sd_options), intent(inout) :: options
    call c_sd_options_free(options%handle)
    options%handle = c_null_ptr
  end subroutine

  ! ---- Computing

  subroutine sd_compute_all(spectrum, table, options, status)
    type(sd_spectrum), intent(in) :: spectrum
    type(sd_table), intent(out) :: table
    type(sd_options), intent(in), optional :: options
    integer, intent(out), optional :: status
    call report(c_sd_compute_all(spectrum%handle, or_null(options), table%handle), status)
  end subroutine

  !> Each array has a place for each spectrum. With `statuses`, a spectrum that fails is no failure
  !> of the call.
  subroutine sd_compute_batch(spectra, tables, options, threads, statuses, errors, status)
    type(sd_spectrum), intent(in) :: spectra(:)
    type(sd_table), intent(out) :: tables(size(spectra))
    type(sd_options), intent(in), optional :: options
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: statuses(size(spectra)), status
    character(*), intent(out), optional :: errors(size(spectra))
    type(c_ptr), allocatable :: given(:), made(:), messages(:)
    character(:), allocatable :: message
    integer :: code, wanted, i

    wanted = 0
    if (present(threads)) wanted = threads
    allocate (given(size(spectra)), made(size(spectra)), messages(size(spectra)))
    given(:) = spectra%handle
    code = c_sd_compute_batch(size(spectra), given, or_null(options), wanted, made, &
                              statuses, messages)
    do i = 1, size(spectra)
      tables(i)%handle = made(i)
      if (present(statuses) .and. c_associated(messages(i))) code = SD_OK
      call take_text(messages(i), message)
      if (present(errors)) errors(i) = message
    end do
    call report(code, status)
  end subroutine

  subroutine sd_compute_parent(spectrum, pdg, table, options, status)
    type(sd_spectrum), intent(in) :: spectrum
    integer, intent(in) :: pdg
    type(sd_table), intent(out) :: table
    type(sd_options), intent(in), optional :: options
    integer, intent(out), optional :: status
    call report(c_sd_compute_parent(spectrum%handle, or_null(options), pdg, table%handle), status)
  end subroutine

  subroutine sd_table_free(table)
    type(sd_table), intent(inout) :: table
    call c_sd_table_free(table%handle)
    table%handle = c_null_ptr
  end subroutine

  ! ---- Reading a table. After a failure a number is 0, and a string or a list is empty.

  integer function of_table(getter, table, status)
    procedure(c_sd_table_parent_count) :: getter
    type(sd_table), intent(in) :: table
    integer, intent(out), optional :: status
    of_table = 0
    call report(getter(table%handle, of_table), status)
  end function

  integer function sd_table_parent_count(table, status) result(count)
    type(sd_table), intent(in) :: table
    integer, intent(out), optional :: status
    count = of_table(c_sd_table_parent_count, table, status)
  end function

  integer function sd_table_parent(table, position, status) result(pdg)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: position
    integer, intent(out), optional :: status
    pdg = 0
    call report(c_sd_table_parent(table%handle, position - 1, pdg), status)
  end function

  real(dp) function of_parent(getter, table, pdg, status)
    procedure(c_sd_table_width) :: getter
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg
    integer, intent(out), optional :: status
    of_parent = 0
    call report(getter(table%handle, pdg, of_parent), status)
  end function

  real(dp) function sd_table_mass(table, pdg, status) result(gev)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg
    integer, intent(out), optional :: status
    gev = of_parent(c_sd_table_mass, table, pdg, status)
  end function

  real(dp) function sd_table_width(table, pdg, status) result(gev)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg
    integer, intent(out), optional :: status
    gev = of_parent(c_sd_table_width, table, pdg, status)
  end function

  real(dp) function sd_table_lifetime(table, pdg, status) result(seconds)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg
    integer, intent(out), optional :: status
    seconds = of_parent(c_sd_table_lifetime, table, pdg, status)
  end function

  real(dp) function sd_table_ctau(table, pdg, status) result(metres)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg
    integer, intent(out), optional :: status
    metres = of_parent(c_sd_table_ctau, table, pdg, status)
  end function

  integer function sd_table_channel_count(table, pdg, status) result(count)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg
    integer, intent(out), optional :: status
    count = 0
    call report(c_sd_table_channel_count(table%handle, pdg, count), status)
  end function

  !> All channels of a parent, by falling branching ratio.
  subroutine sd_table_channels(table, pdg, channels, status)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg
    type(sd_channel), allocatable, intent(out) :: channels(:)
    integer, intent(out), optional :: status
    integer :: i, codes(SD_MAX_DAUGHTERS)
    real(dp) :: width(1), ratio(1)
    allocate (channels(sd_table_channel_count(table, pdg, status)))
    do i = 1, size(channels)
      call report(c_sd_table_channels(table%handle, pdg, i - 1, 1, codes, width, ratio), status)
      channels(i)%branching_ratio = ratio(1)
      channels(i)%width = width(1)
      channels(i)%daughters = pack(codes, codes /= 0)
    end do
  end subroutine

  real(dp) function of_channel(getter, table, pdg, daughters, status)
    procedure(c_sd_table_partial_width) :: getter
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg, daughters(:)
    integer, intent(out), optional :: status
    of_channel = 0
    call report(getter(table%handle, pdg, size(daughters), daughters, of_channel), status)
  end function

  real(dp) function sd_table_partial_width(table, pdg, daughters, status) result(gev)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg, daughters(:)
    integer, intent(out), optional :: status
    gev = of_channel(c_sd_table_partial_width, table, pdg, daughters, status)
  end function

  real(dp) function sd_table_branching_ratio(table, pdg, daughters, status) result(ratio)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg, daughters(:)
    integer, intent(out), optional :: status
    ratio = of_channel(c_sd_table_branching_ratio, table, pdg, daughters, status)
  end function

  logical function sd_table_has_uncertainties(table, status) result(has)
    type(sd_table), intent(in) :: table
    integer, intent(out), optional :: status
    has = of_table(c_sd_table_has_uncertainties, table, status) /= 0
  end function

  real(dp) function sd_table_width_uncertainty(table, pdg, status) result(gev)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg
    integer, intent(out), optional :: status
    gev = of_parent(c_sd_table_width_uncertainty, table, pdg, status)
  end function

  real(dp) function sd_table_partial_width_uncertainty(table, pdg, daughters, status) result(gev)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg, daughters(:)
    integer, intent(out), optional :: status
    gev = of_channel(c_sd_table_partial_width_uncertainty, table, pdg, daughters, status)
  end function

  real(dp) function sd_table_branching_ratio_uncertainty(table, pdg, daughters, status) &
    result(amount)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: pdg, daughters(:)
    integer, intent(out), optional :: status
    amount = of_channel(c_sd_table_branching_ratio_uncertainty, table, pdg, daughters, status)
  end function

  integer function sd_table_warning_count(table, status) result(count)
    type(sd_table), intent(in) :: table
    integer, intent(out), optional :: status
    count = of_table(c_sd_table_warning_count, table, status)
  end function

  function sd_table_warning(table, position, status) result(text)
    type(sd_table), intent(in) :: table
    integer, intent(in) :: position
    integer, intent(out), optional :: status
    character(:), allocatable :: text
    type(c_ptr) :: pointer
    call report(c_sd_table_warning(table%handle, position - 1, pointer), status)
    call from_c(pointer, text)
  end function

  function sd_table_scheme(table, status) result(name)
    type(sd_table), intent(in) :: table
    integer, intent(out), optional :: status
    character(:), allocatable :: name
    type(c_ptr) :: pointer
    call report(c_sd_table_scheme(table%handle, pointer), status)
    call from_c(pointer, name)
  end function

  ! ---- Writing a table

  function sd_table_to_text(table, spectrum, options, status) result(text)
    type(sd_table), intent(in) :: table
    type(sd_spectrum), intent(in), optional :: spectrum
    type(sd_options), intent(in), optional :: options
    integer, intent(out), optional :: status
    character(:), allocatable :: text
    type(c_ptr) :: pointer
    call report(c_sd_table_to_text(table%handle, or_null(spectrum), or_null(options), pointer), &
                status)
    call take_text(pointer, text)
  end function

  subroutine sd_table_write_file(table, path, spectrum, options, status)
    type(sd_table), intent(in) :: table
    character(*), intent(in) :: path
    type(sd_spectrum), intent(in), optional :: spectrum
    type(sd_options), intent(in), optional :: options
    integer, intent(out), optional :: status
    call report(c_sd_table_write_file(table%handle, or_null(spectrum), or_null(options), &
                                      to_c(path)), status)
  end subroutine

  function sd_table_pack(table, status) result(bytes)
    type(sd_table), intent(in) :: table
    integer, intent(out), optional :: status
    character(:), allocatable :: bytes
    type(c_ptr) :: pointer
    integer(c_size_t) :: length
    length = 0
    call report(c_sd_table_pack(table%handle, pointer, length), status)
    call take_text(pointer, bytes, length)
  end function

  subroutine sd_table_unpack(bytes, table, status)
    character(*), intent(in) :: bytes
    type(sd_table), intent(out) :: table
    integer, intent(out), optional :: status
    call report(c_sd_table_unpack(bytes, len(bytes, c_size_t), table%handle), status)
  end subroutine

end module
