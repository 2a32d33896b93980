! Prints the width and the leading channel of each particle in a spectrum.
!     gfortran widths.f90 $(pkg-config --cflags --libs susydecay-fortran)
!     ./a.out spectra/cmssm.slha
program widths
  use susydecay
  implicit none
  type(sd_spectrum) :: spectrum
  type(sd_table) :: table
  type(sd_channel), allocatable :: channels(:)
  character(4096) :: path
  integer :: i, pdg

  ! Without a `status` argument, a failure stops the program with its cause.
  call get_command_argument(1, path)
  call sd_spectrum_read_file(path, spectrum)
  call sd_compute_all(spectrum, table)
  do i = 1, sd_table_parent_count(table)
    pdg = sd_table_parent(table, i)
    print '(i8, es18.9e3, 2a)', pdg, sd_table_width(table, pdg), ' GeV  ', sd_particle_name(pdg, table)
    call sd_table_channels(table, pdg, channels)
    if (size(channels) > 0) print '(10x, a, f6.3, a, *(1x, i0))', &
      'BR', channels(1)%branching_ratio, ' to', channels(1)%daughters
  end do
  call sd_table_free(table)
  call sd_spectrum_free(spectrum)
end program
