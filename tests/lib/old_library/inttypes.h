/* Stands in for an older C library, such as glibc 2.17, which hides three families of macros from
 * C++98 unless each was asked for. Of each family it hides the members in common use. */

/* Today's headers can make requests themselves, so the program's own are noted first. */
#ifndef __STDC_FORMAT_MACROS
#define HIDE_FORMATS
#endif
#ifndef __STDC_LIMIT_MACROS
#define HIDE_LIMITS
#endif
#ifndef __STDC_CONSTANT_MACROS
#define HIDE_CONSTANTS
#endif

#include_next <inttypes.h>

#ifdef HIDE_FORMATS
#undef PRId32
#undef PRId64
#undef PRIu32
#undef PRIu64
#endif

#ifdef HIDE_LIMITS
#undef INT32_MAX
#undef INT64_MAX
#undef UINT16_MAX
#undef UINT32_MAX
#undef UINT64_MAX
#endif

#ifdef HIDE_CONSTANTS
#undef INT32_C
#undef INT64_C
#undef UINT32_C
#undef UINT64_C
#endif
