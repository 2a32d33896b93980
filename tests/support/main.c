#include "suite.h"

#include <stdlib.h>

void check_close(double value, double expected, double tolerance, const char *text,
                 const char *file, int line)
{
    if (!(fabs(value - expected) <= tolerance * fabs(expected)))
        ck_abort_msg("%s:%d: %s is %.12g, not %.12g within %g", file, line, text, value, expected,
                     tolerance);
}

int main(int argc, char **argv)
{
    Suite *suite = suite_create(argc > 0 ? argv[0] : "susydecay");
    TCase *tests = tcase_create("tests");
    tcase_set_timeout(tests, 120);
    test_suite(tests);
    suite_add_tcase(suite, tests);

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
