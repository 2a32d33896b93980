! The Fortran module: binding CMSSM_SPECTRUM OUTPUT. It is built against an installation.
program binding
  use susydecay
  implicit none
  type(sd_spectrum) :: spectrum
  type(sd_options) :: options
  type(sd_table) :: table
  character(4096) :: input, output

  call get_command_argument(1, input)
  call get_command_argument(2, output)
  call sd_spectrum_read_file(input, spectrum)
  call sd_options_new(options)
  call sd_options_set(options, 'scheme   ', 'tree  ')
  call sd_options_set(options, 'min-br', 0.01d0)
  call sd_options_set(options, 'partial-widths', .false.)
  call sd_compute_all(spectrum, table, options)

  call spectra_are_edited_and_copied()
  call matrices_keep_their_indices()
  call lists_start_at_one()
  call texts_and_bytes_come_whole()
  call uncertainties_come_on_request()
  call failures_give_a_status()
  call batch_goes_on_past_a_failure()

  call sd_table_write_file(table, output, spectrum, options)
  call sd_table_free(table)
  call sd_table_free(table)
  call sd_options_free(options)
  call sd_spectrum_free(spectrum)
  print '(a)', 'all hold'

contains

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (holds) return
    print '(2a)', 'does not hold: ', what
    error stop 1
  end subroutine

  subroutine expect_near(value, expected, what)
    double precision, intent(in) :: value, expected
    character(*), intent(in) :: what
    call expect(abs(value - expected) <= 1d-14*abs(expected), what)
  end subroutine

  subroutine spectra_are_edited_and_copied()
    type(sd_spectrum) :: copy
    type(sd_table) :: warned
    call sd_spectrum_copy(spectrum, copy)
    call sd_spectrum_set_entries(copy, 'MASS', [25, 35], [120d0, 710d0])
    call sd_spectrum_set_scale(copy, 'OURS', 900d0)
    call sd_spectrum_set(copy, 'SOFTSUSY', 24, value=-1d0)
    call expect_near(sd_spectrum_get(copy, 'mass', 35), 710d0, 'set_entries')
    call expect_near(sd_spectrum_get(spectrum, 'ALPHA'), -1.06891219d-1, 'no index')
    call expect_near(sd_spectrum_get_scale(copy, 'OURS'), 900d0, 'scale')
    call sd_compute_parent(copy, 25, warned)
    call expect_near(sd_table_mass(warned, 25), 120d0, 'mass')
    call expect(sd_table_warning_count(warned) == 1, 'warning_count')
    call expect(index(sd_table_warning(warned, 1), 'SOFTSUSY') > 0, 'warning')
    call sd_table_free(warned)
    call sd_spectrum_free(copy)
  end subroutine

  subroutine matrices_keep_their_indices()
    double precision, parameter :: matrix(2, 3) = reshape([11, 21, 12, 22, 13, 23], [2, 3])
    type(sd_spectrum) :: made
    call sd_spectrum_new(made)
    call sd_spectrum_set_matrix(made, 'A', matrix)
    call sd_spectrum_set_matrix(made, 'B', matrix*(1d0, 2d0))
    call expect_near(sd_spectrum_get(made, 'A', 2, 1), 21d0, 'real matrix')
    call expect_near(sd_spectrum_get(made, 'B', 1, 2), 12d0, 'real part')
    call expect_near(sd_spectrum_get(made, 'IMB', 1, 3), 26d0, 'imaginary part')
    call sd_spectrum_free(made)
  end subroutine

  subroutine lists_start_at_one()
    type(sd_channel), allocatable :: channels(:)
    call expect(sd_table_parent(table, 1) == 25, 'first parent')
    call expect(sd_table_parent(table, sd_table_parent_count(table)) == 2000015, 'last parent')
    call sd_table_channels(table, sd_particle_code('h', table), channels)
    call expect(all(channels(1)%daughters == [5, -5]), 'daughters')
    call expect_near(sum(channels%branching_ratio), 1d0, 'sum of ratios')
    call expect_near(sd_table_partial_width(table, 25, [-5, 5]), channels(1)%width, 'width')
    call expect_near(sd_table_branching_ratio(table, 25, [5, -5]), channels(1)%branching_ratio, 'BR')
    call expect_near(sd_table_ctau(table, 25)/sd_table_lifetime(table, 25), 299792458d0, 'c tau')
    call expect(sd_table_lifetime(table, 1000022) > huge(1d0), 'stable')
  end subroutine

  subroutine texts_and_bytes_come_whole()
    type(sd_spectrum) :: reread
    type(sd_table) :: unpacked
    call sd_spectrum_read_text(sd_spectrum_to_text(spectrum), reread)
    call expect(index(sd_spectrum_check(reread), 'MSSM') > 0, 'check')
    call sd_spectrum_free(reread)
    call sd_spectrum_read_bytes('Block A'//new_line('a')//' 1 2.5', reread)
    call expect_near(sd_spectrum_get(reread, 'A', 1), 2.5d0, 'read_bytes')
    call sd_spectrum_free(reread)
    call sd_table_unpack(sd_table_pack(table), unpacked)
    call expect(sd_table_to_text(unpacked) == sd_table_to_text(table), 'pack')
    call expect(index(sd_table_to_text(table), sd_version()) > 0, 'version')
    call expect(sd_table_scheme(unpacked)//sd_particle_name(-6) == 'treetbar', 'names')
    call sd_table_free(unpacked)
  end subroutine

  subroutine uncertainties_come_on_request()
    type(sd_options) :: asking
    type(sd_table) :: h
    double precision :: total, partial
    call sd_options_new(asking)
    call sd_options_set(asking, 'uncertainties', .true.)
    call sd_compute_parent(spectrum, 25, h, asking)
    call expect(sd_table_has_uncertainties(h), 'asked')
    call expect(.not. sd_table_has_uncertainties(table), 'not asked')
    total = sd_table_width_uncertainty(h, 25)
    partial = sd_table_partial_width_uncertainty(h, 25, [5, -5])
    call expect(partial > total/2 .and. partial < total, 'uncertainties of widths')
    call expect(sd_table_branching_ratio_uncertainty(h, 25, [5, -5]) > 1d-3, 'uncertainty of BR')
    call sd_table_free(h)
    call sd_options_free(asking)
  end subroutine

  subroutine failures_give_a_status()
    type(sd_table) :: none
    type(sd_channel), allocatable :: channels(:)
    integer :: status
    call sd_table_channels(table, 45, channels, status)
    call expect(status == SD_ERROR_NOT_FOUND .and. size(channels) == 0, 'no such parent')
    call expect(index(sd_last_error(), 'particle 45') > 0, 'last_error')
    call expect_near(sd_table_width(none, 25, status), 0d0, 'no table')
    call expect(status == SD_ERROR_ARGUMENT, 'no table')
    call sd_spectrum_set_entries(spectrum, 'MASS', [25, 35], [1d0], status)
    call expect(status == SD_ERROR_ARGUMENT, 'arrays of two sizes')
  end subroutine

  subroutine batch_goes_on_past_a_failure()
    type(sd_spectrum) :: none
    type(sd_table) :: tables(2)
    integer :: statuses(2), status
    character(80) :: errors(2)
    call sd_spectrum_from_weak_scale(spectrum, none, status)
    call expect(status == SD_ERROR_UNSUPPORTED, 'input at a high scale')
    call sd_compute_batch([none, spectrum], tables, options, 2, statuses, errors)
    call expect(all(statuses == [SD_ERROR_ARGUMENT, SD_OK]), 'statuses of a batch')
    call expect(index(errors(1), 'NULL') > 0 .and. errors(2) == '', 'errors of a batch')
    call expect(sd_table_to_text(tables(2)) == sd_table_to_text(table), 'table of a batch')
    call sd_table_free(tables(2))
    call sd_compute_batch([none], tables, status=status)
    call expect(status == SD_ERROR_ARGUMENT, 'batch without statuses')
  end subroutine

end program
