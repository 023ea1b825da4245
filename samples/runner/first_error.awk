# Prints a compiler's messages from the first error that it names at a line, or else nothing. If
# that error lies in a header, the source's line that led there, the lead, comes first.
#
# Reads two files: the source, and then all that the compiler said of it. A message is a place and
# its words, as in "dir/a.c:3:14: error: ...". Folders are cut from places, and includes left out.

BEGIN {
    NAME = without_folder(ARGV[1])
    COLOUR_LINK_OR_CR = "\033\\[[0-9;]*[mK]|\033]8;;[^\033\007]*(\007|\033\\\\)|\r"
    INCLUDE = "^(In file included| +) from .*:[0-9]+[:,]$"
    INLINED = "^    inlined from "
    LONE_PLACE = "^ +([A-Za-z]:|[.])?[/\\\\].*:[0-9]+:$" # a newer gcc's, below a nested note
}

function without_folder(path) {
    sub(/([^ ].*)?[\/\\]/, "", path)
    return path
}

# Sets `place` and `words`. Quoted code has no place; an older clang does not indent it.
function split_message(    is_quoted) {
    is_quoted = /^ / || ($0 in is_code)
    place = ""
    if (!is_quoted && match($0, /:[0-9]+: |: (In|At) /)) place = substr($0, 1, RSTART + RLENGTH - 1)
    if ($0 ~ INCLUDE || $0 ~ INLINED || $0 ~ LONE_PLACE) place = $0
    words = substr($0, length(place) + 1)
}

# `messages` counts the errors and warnings from the first error on.
function count_message() {
    if (words ~ /^(fatal )?error/ || (messages > 0 && words ~ /^warning/)) messages++
}

# gcc names the lead above the error, and clang in its notes. There a template's or macro's
# outermost use comes last, and wins. Any other place beats only an include.
function is_better_lead() {
    if (messages == 0) return words !~ /^(warning|note)/
    if (messages > 1 || words !~ /^note/) return 0
    return !lead || lead_is_include || words ~ /requested here$|in expansion of macro/
}

function follow_lead(    at) {
    at = index("/" place, "/" NAME ":")
    if (at == 0 || !is_better_lead()) return
    lead = substr(place, at + length(NAME) + 1) + 0
    lead_is_include = ($0 ~ INCLUDE)
}

{ gsub(COLOUR_LINK_OR_CR, "") }

FILENAME == ARGV[1] {
    code[FNR] = $0
    is_code[$0] = 1
    next
}

{
    split_message()
    if (place != "") count_message()
    follow_lead()
    if (messages == 0 || $0 ~ INCLUDE) next
    count++
    shown[count] = ($0 ~ INLINED) ? $0 : without_folder(place) words
}

END {
    in_header = count > 0 && index(shown[1], NAME ":") != 1
    if (in_header && lead) print NAME ":" lead ": " code[lead]
    for (i = 1; i <= count; i++) print shown[i]
}
