# awk -v name=NAME -v built=PROGRAM -v flags=FLAGS -v machine=TARGET -f messages.awk SOURCE MESSAGES
# Prints the warnings of a good build, with paths cut to the files' names. NAME is the source's.
# If PROGRAM is empty the build has failed, and all messages are printed from the first error on.
# If that lies in a header, the line of the source that led there comes first.

BEGIN {
    LINKER = "(^|[/\\\\-])ld(\\.bfd|\\.gold|\\.lld)?(\\.exe)?: "
    PATH = "^([A-Za-z]:|\\.)?[/\\\\][^/*]" # as on any system, but no comment
    COLOUR_OR_LINK = "\033\\[[0-9;]*[mK]|\033]8;;[^\033\007]*(\007|\033\\\\)"
}

# Paths stand between ": ", and may hold spaces.
function shorten(text,    parts, count, i, short) {
    if (index(text, name ":")) return substr(text, index(text, name ":"))
    if (text ~ /^ /) return text # a quoted line of code
    count = split(text, parts, ": ")
    for (i = 1; i <= count; i++) {
        if (parts[i] ~ PATH) sub("^.*[/\\\\]", "", parts[i])
        short = short (i > 1 ? ": " : "") parts[i]
    }
    return short
}

# The linker does not call its errors so. Before each message it may name the function.
function is_error(at,    text) {
    text = raw[at]
    if (text ~ /^ / || text ~ /: (warning|note|NOTE): /) return 0
    if (text ~ /: [Ii]n function / && raw[at + 1] ~ /: warning: /) return 0
    return text ~ LINKER || text ~ /: (fatal )?error|\(\.text|^Undefined/
}

# The number of the first error after that line, or the one past the end.
function error_after(at) {
    at++
    while (at <= line_count && !is_error(at)) at++
    return at
}

# The line of the source that led to a message, or 0. gcc names it before that, and clang after.
function line_behind(at,    end, i, found) {
    end = error_after(at)
    for (i = 1; i < end; i++) {
        if (index(shown[i], name ":") != 1) continue
        if (i <= at || shown[i] ~ /requested here$/) found = substr(shown[i], length(name) + 2)
    }
    return found + 0
}

FILENAME == ARGV[1] {
    code[FNR] = $0
    next
}

{
    gsub(COLOUR_OR_LINK, "") # which flags can force on the compiler
    line_count = FNR
    raw[FNR] = $0
    shown[FNR] = shorten($0)
}

# After a good build: three warnings of each kind, so that none hides another, and their lines.
built != "" && /^([^ ].*: )?warning: / {
    own = line_behind(FNR)
    # -Wformat also guesses at short buffers and objects to printf(""): that is for those who ask.
    if (/\[-Wformat-(overflow|truncation|zero-length)/ && flags !~ /-Wall|-Wformat-/) next
    # MinGW runs both %lld and %I64d, but takes one for a slip, and misreads the rest of its line.
    if (/conversion type character '[lz]'/ || code[own] ~ /I64/) misread[own] = 1
    if (/\[-Wformat/ && misread[own] && machine ~ /mingw/) next
    kind = match($0, /\[-W.*]/) ? substr($0, RSTART, RLENGTH) : $0
    met[kind]++
    if (met[kind] == 4) print "... and more of the kind " kind
    if (met[kind] >= 4) next
    print shown[FNR]
    if (own && /:[0-9]+: /) print "    " own " | " code[own]
}

END {
    if (built != "") exit
    first = error_after(0)
    if (first > line_count) {
        first = 1
    } else if (shown[first] ~ /:[0-9]+: / && index(shown[first], name ":") != 1) {
        own = line_behind(first)
        if (own) print name ":" own ": " code[own]
    }
    for (i = first; i <= line_count; i++) print shown[i]
}
