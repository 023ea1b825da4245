# Pairs inputs with their expected files. docs/cases.md gives the rules as users meet them.
#
# Reads paths that start with "./", and prints ORDER INPUT EXPECTED RIVAL..., with OFS between them.
# A test with no partner has an empty EXPECTED. A file that is in no case has an empty INPUT. If the
# environment's ONLY names an input, just its case is printed, and its rivals as files in no case.
#
# Two files make a case if their paths differ only in the words that give their roles. So a path's
# key is the path with "*" in place of those words, and partners share a key.

BEGIN {
    # Where several files fit a role, the earlier word wins. Three entries are no plain words:
    # (none) is a path without any, (.out) is "out" after a dot, and (.a) is a closing ".a".
    INPUT_WORDS = "in input dat inputs inp (none)"
    EXPECTED_WORDS = "(.out) ans answer sol expected (.a) answers ok out output outputs"
    WORD_COUNT = split(INPUT_WORDS " " EXPECTED_WORDS, WORDS)
    for (i = 1; i <= WORD_COUNT; i++) RANK[WORDS[i]] = i

    # These may be just part of a name, as in input-ok.txt. So each path is read twice: plainly,
    # without them, and then fully.
    RARE = "^(inputs|inp|answers|ok|outputs)$"
    PLAIN = 1
    FULL = 2

    # While `joining` is set, "expected" takes in this much of what follows it.
    JOINED = "[-_. ]out(put)?"

    SOURCE = "[.](c|cpp|cc|cxx|c[+][+]|C|CPP)$" # the extensions that -s takes
    ONLY = ENVIRON["ONLY"] "" # as text, even if it is 01
}

# ---- Reading one path ----

function is_role(word, reading) {
    return (word in RANK) && (reading == FULL || word !~ RARE)
}

# A folder's part of the key. It has a role, and sets `rank`, if its whole name is such a word.
function read_folder(name, reading) {
    if (joining && tolower(name) ~ ("^expected" JOINED "$")) name = "expected"
    if (!is_role(tolower(name), reading)) return name
    rank = RANK[tolower(name)]
    return "*"
}

# A file's part of the key. Its last such word sets `rank`, or else a closing ".a" does.
function read_file(name, reading,    stem, before, word, after) {
    stem = name ".*"
    if (name ~ /\.[aA]$/) {
        rank = RANK["(.a)"]
        stem = substr(name, 1, length(name) - 1) "*"
    }
    after = name
    while (after ~ /[A-Za-z]/) {
        match(after, /[A-Za-z]+/)
        before = substr(name, 1, length(name) - length(after) + RSTART - 1)
        word = tolower(substr(after, RSTART, RLENGTH))
        after = substr(after, RSTART + RLENGTH)
        if (!is_role(word, reading)) continue
        if (word == "out" && before ~ /\.$/) word = "(.out)"
        if (joining && word == "expected" && match(tolower(after), "^" JOINED)) {
            after = substr(after, RLENGTH + 1)
        }
        rank = RANK[word]
        stem = before "*" after
    }
    return stem
}

# Returns the path's key, and sets `rank`.
function read_path(path, reading,    parts, depth, i, key) {
    rank = RANK["(none)"]
    depth = split(path, parts, "/")
    for (i = 1; i < depth; i++) key = key read_folder(parts[i], reading) "/"
    return key read_file(parts[depth], reading)
}

# Makes the path the input or the expected file of its key, unless a better one is.
function offer(path, reading,    key, role) {
    key = read_path(path, reading)
    key_of[path] = key
    role = rank <= RANK["(none)"] ? "input" : "expected"
    # A rare word that only changes the key must not displace a path that was read plainly.
    if (reading == FULL && WORDS[rank] !~ RARE) rank += WORD_COUNT
    if (((role, key) in best_rank) && rank >= best_rank[role, key]) return
    best_rank[role, key] = rank
    if (role == "expected") {
        expected[key] = path
    } else {
        input[key] = path
        if (reading == PLAIN) is_plain[key] = 1
    }
}

# ---- Pairing ----

# Sets partner[INPUT]. An exact key beats one that differs in letter case, and a plain reading
# beats a full one.
function find_partners(    key, in_any_case, found) {
    for (key in expected) {
        if (!(key in input)) in_any_case[tolower(key)] = expected[key]
    }
    for (key in input) {
        found = (key in expected) ? expected[key] : in_any_case[tolower(key)]
        if (found == "") continue
        if ((key in is_plain) || !(input[key] in partner)) partner[input[key]] = found
    }
}

# expected_output.txt belongs to expected_input.txt if there is one, and only otherwise to
# input.txt. So the files that are still in no pair are read again, with those two words as one.
function pair_the_rest(    path, is_paired, i) {
    for (path in partner) is_paired[path] = is_paired[partner[path]] = 1
    joining = 1
    for (i = 1; i <= NR; i++) {
        path = paths[i]
        if (!(path in key_of) || (path in is_paired)) continue
        read_path(path, PLAIN)
        if (rank <= RANK["(none)"]) continue # an input must not displace one that has its partner
        offer(path, PLAIN)
        offer(path, FULL)
    }
    split("", partner)
    find_partners()
}

function shape(path) {
    gsub(/[0-9]+/, "0", path)
    return path
}

# An input with no partner is still a test if it is named so, or numbered alone or like the cases.
function is_lone_test(path) {
    if (input[key_of[path]] != path) return 0
    if (tolower(path) ~ /\.inp?$/) return 1
    if (path in has_source) return 0 # a compiled program, such as 2209 beside 2209.c
    if (key_of[path] ~ /(^|\/)[*._-]*[0-9][0-9*._-]*(txt)?$/) return 1
    return shape(path) in case_shapes
}

# Pads the numbers in a path to 20 digits, so that 9 sorts before 10.
function order(path,    padded, digits) {
    while (path ~ /[0-9]/) {
        match(path, /[0-9]+/)
        digits = sprintf("%020d", 0) substr(path, RSTART, RLENGTH)
        padded = padded substr(path, 1, RSTART - 1) substr(digits, RLENGTH + 1)
        path = substr(path, RSTART + RLENGTH)
    }
    return padded path
}

# An editor's backup, or the mark that Windows puts on a download, beside the file that it is of.
function is_twin(path,    original) {
    original = path
    sub(/(~|\.[Bb][Aa][Kk]|:Zone\.Identifier)$/, "", original)
    return original != path && (original in is_listed)
}

# A rival could be an input's expected file, but is in no case, and is no backup. Below a folder
# such as "sol", ONLY itself reads like one.
function offer_rival(path,    reading, key) {
    if (!(path in key_of) || (path in in_case) || path == ONLY) return
    for (reading = PLAIN; reading <= FULL; reading++) {
        key = tolower(read_path(path, reading))
        if (rank > RANK["(none)"]) rivals[key] = rivals[key] OFS path
    }
}

# Returns an input's rivals, each after an OFS, and some more than once.
function rivals_of(path) {
    return rivals[tolower(read_path(path, PLAIN))] rivals[tolower(read_path(path, FULL))]
}

function print_case(path, its_partner) {
    if (ONLY == "" || path == ONLY) print order(path), path, its_partner rivals_of(path)
}

function print_unused(path) {
    if (ONLY == "" || index(rivals_of(ONLY) OFS, OFS path OFS)) print order(path), "", path
}

{
    paths[NR] = substr($0, 3)
    is_listed[paths[NR]] = 1
    program = paths[NR]
    if (sub(SOURCE, "", program)) has_source[program] = 1
}

END {
    for (i = 1; i <= NR; i++) {
        path = paths[i]
        if (!is_twin(path)) {
            offer(path, PLAIN)
            offer(path, FULL)
        } else if (path !~ /:Zone\.Identifier$/) {
            print_unused(path)
        }
    }
    find_partners()
    pair_the_rest()
    for (path in partner) {
        is_partner[partner[path]] = 1
        case_shapes[shape(path)] = 1
    }
    # An expected file such as out/1.inp can have a partner too, but makes no case with it.
    for (path in partner) {
        if (!(path in is_partner)) in_case[path] = in_case[partner[path]] = 1
    }
    for (i = NR; i >= 1; i--) offer_rival(paths[i])
    for (path in key_of) {
        if (path in is_partner) {
            if (!(path in in_case)) print_unused(path)
            continue
        }
        if (path in partner) print_case(path, partner[path])
        else if (is_lone_test(path)) print_case(path, "")
        else print_unused(path)
    }
}
