# Prints a compiler's messages from the first error that it names at a line, or nothing if there is
# no such error. If that error lies in a header, the source's line that led there comes first.
#
# Reads two files: the source, and then all that the compiler said of it. A message opens with its
# place, as in "dir/a.c:3:14: error: ...". Folders are cut from that place, and chains of includes
# are left out, so that a short excerpt still holds the error.

BEGIN {
    SOURCE_NAME = without_folder(ARGV[1])
    COLOUR_LINK_OR_CR = "\033\\[[0-9;]*[mK]|\033]8;;[^\033\007]*(\007|\033\\\\)|\r"
    END_OF_PLACE = ":[0-9]+: |: (In|At) " # gcc's "In function" has a file but no line
}

# ---- Reading one line of the messages ----

function without_folder(path) {
    sub(/^.*[\/\\]/, "", path)
    return path
}

# An older clang quotes code without indenting it, so only the caret below tells it from a message.
function is_above_caret(i) {
    return said[i + 1] ~ /^[ ~]*\^[ ~]*$/
}

# Returns "error", "warning" or "note" for a message. Above one, compilers name what led there: an
# "include", an inlined "call", or as "context" a function or template. A newer gcc gives a nested
# note's "place" a line of its own. All else, such as quoted code, is "other".
function role_of(i,    words) {
    if (is_above_caret(i)) return "other"
    if (said[i] ~ /^(In file included| +) from .*:[0-9]+[:,]$/) return "include"
    if (said[i] ~ /^    inlined from /) return "call"
    if (said[i] ~ /^ [^|]*:[0-9]+:[0-9]+:$/) return "place"
    if (said[i] ~ /^ / || !match(said[i], END_OF_PLACE)) return "other"
    words = substr(said[i], RSTART + RLENGTH)
    if (words ~ /^(fatal )?error/) return "error"
    if (words ~ /^warning/) return "warning"
    if (words ~ /^note/) return "note"
    return "context"
}

# The line without a message's words, which may hold paths too, as in "(lambda at dir/a.cpp:3:14)".
function place_of(i) {
    if (!match(said[i], END_OF_PLACE)) return said[i]
    return substr(said[i], 1, RSTART + RLENGTH - 1)
}

# The number of the source's line that its place names, or 0.
function line_named(i,    at) {
    at = index("/" place_of(i), "/" SOURCE_NAME ":")
    if (at == 0) return 0
    return substr(said[i], at + length(SOURCE_NAME) + 1) + 0
}

# ---- The line that led to the error ----

# Sets `included_at` and `used_at`. gcc does not repeat what it printed above an earlier warning,
# so that counts too, until another include follows.
function read_above(error,    i) {
    for (i = 1; i < error; i++) {
        if (!line_named(i)) continue
        if (role_of(i) ~ /call|context/) used_at = line_named(i)
        if (role_of(i) == "include") {
            included_at = line_named(i)
            used_at = 0
        }
    }
}

# Sets `used_at` and `noted_at` from the error's own notes. The outermost use is named last.
function read_below(error,    i) {
    for (i = error + 1; i <= count && role_of(i) !~ /error|warning/; i++) {
        if (role_of(i) != "note" || !line_named(i)) continue
        if (said[i] ~ /requested here$|in expansion of macro/) used_at = line_named(i)
        if (!noted_at) noted_at = line_named(i)
    }
}

function line_that_led_to(error) {
    read_above(error)
    read_below(error)
    if (used_at) return used_at
    if (noted_at) return noted_at
    return included_at
}

# ---- Printing ----

function print_lead(error,    line) {
    if (line_named(error)) return # the error is in the source itself
    line = line_that_led_to(error)
    if (line) print SOURCE_NAME ":" line ": " code[line]
}

function print_message(i,    indent, words) {
    if (role_of(i) ~ /call|other/) {
        print said[i]
    } else if (role_of(i) != "include") {
        match(said[i], /[^ ]/)
        indent = substr(said[i], 1, RSTART - 1)
        words = substr(said[i], length(place_of(i)) + 1)
        print indent without_folder(substr(place_of(i), length(indent) + 1)) words
    }
}

{ gsub(COLOUR_LINK_OR_CR, "") }

FILENAME == ARGV[1] {
    code[FNR] = $0
    next
}

{
    count++
    said[count] = $0
}

END {
    first = 1
    while (first <= count && role_of(first) != "error") first++
    if (first > count) exit
    print_lead(first)
    for (i = first; i <= count; i++) print_message(i)
}
