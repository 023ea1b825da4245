# awk -v name=NAME -f messages.awk SOURCE MESSAGES
# Prints a compiler's messages from the first error on. NAME is the source's, without its folder.
# If that error lies in a header, the line of the source that led there comes first.

function is_error(text) {
    if (text !~ /^[^ ]/) return 0
    return text ~ /: (fatal )?error|(^|\/)ld(\.exe)?: |\(\.text|^Undefined/
}

FILENAME == ARGV[1] {
    code[FNR] = $0
    next
}

is_error($0) {
    errors++
    if (errors == 1) first_error = FNR
}

# gcc names the line that led to an error before that error, and clang after it.
index($0, name ":") {
    $0 = substr($0, index($0, name ":"))
    if (errors == 0 || (errors == 1 && /requested here$/)) {
        own_line = substr($0, length(name) + 2) + 0
    }
}

{ messages[FNR] = $0 }

END {
    error = messages[first_error]
    in_header = error ~ /:[0-9]+: / && index(error, name ":") != 1
    if (in_header && own_line) print name ":" own_line ": " code[own_line]
    for (i = first_error ? first_error : 1; i in messages; i++) print messages[i]
}
