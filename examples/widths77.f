C     Prints the width of each particle in a spectrum.
C         gfortran widths77.f $(pkg-config --libs susydecay-fortran)
C         ./a.out spectra/cmssm.slha
      PROGRAM WIDTHS
      IMPLICIT NONE
      INTEGER*8 ISPEC, IOPT, ITAB
      INTEGER IERR, N, I, IPDG
      DOUBLE PRECISION WIDTH
      CHARACTER*4096 PATH

      CALL GETARG(1, PATH)
      CALL SDF_SPECTRUM_READ_FILE(PATH, ISPEC, IERR)
      CALL REQUIR(IERR)
C     No options: the defaults.
      IOPT = 0
      CALL SDF_COMPUTE_ALL(ISPEC, IOPT, ITAB, IERR)
      CALL REQUIR(IERR)
      CALL SDF_TABLE_PARENT_COUNT(ITAB, N, IERR)
      DO 10 I = 1, N
         CALL SDF_TABLE_PARENT(ITAB, I, IPDG, IERR)
         CALL SDF_TABLE_WIDTH(ITAB, IPDG, WIDTH, IERR)
         CALL REQUIR(IERR)
         WRITE (*, '(I8, 1PE18.9E3, A)') IPDG, WIDTH, ' GeV'
   10 CONTINUE
      CALL SDF_TABLE_FREE(ITAB)
      CALL SDF_SPECTRUM_FREE(ISPEC)
      END

      SUBROUTINE REQUIR(IERR)
      IMPLICIT NONE
      INTEGER IERR
      CHARACTER*512 TEXT
      IF (IERR .EQ. 0) RETURN
      CALL SDF_LAST_ERROR(TEXT)
      WRITE (0, '(A)') TEXT(1:LEN_TRIM(TEXT))
      STOP 1
      END
