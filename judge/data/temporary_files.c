/* The C library's tmpfile and tmpnam ignore TMPDIR and use /tmp, which the sandbox denies. These take their place in a
   program that names them. They are weak, so a program may have its own, and they compile in any dialect of C or C++. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int open_nameless(char* name) {
    int file = mkstemp(strcpy(name, "./tmpXXXXXX"));
    if (file >= 0) unlink(name);
    return file;
}

__attribute__((weak)) FILE* tmpfile(void) {
    char name[L_tmpnam];
    return fdopen(open_nameless(name), "w+b");
}

__attribute__((weak)) char* tmpnam(char name[L_tmpnam]) {
    static char own[L_tmpnam];
    if (!name) name = own;
    return close(open_nameless(name)) == 0 ? name : 0;
}
