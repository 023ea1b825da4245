PROBLEMS = elevator bus_race hiring

all: $(PROBLEMS)
elevator: build/elevator
bus_race: build/bus_race
hiring: build/hiring

# Always built afresh. The shell looks CFLAGS up, so the user's value counts and make's own does
# not: BSD make predefines one without -O2. Some MinGW has gcc and no cc.
build/elevator build/bus_race build/hiring: FORCE
	@mkdir -p build && rm -f $@ $@.exe
	@set -- $(CC); [ "$$*" != cc ] || command -v cc >/dev/null || set -- gcc; \
	set -- "$$@" $${CFLAGS--O2} -o $@ $(@F).c $(LDLIBS) -lm && echo "$$*" && "$$@"

cases test stress portability coverage bench lint:
	@sh tests/$@.sh

clean:
	rm -rf build

FORCE:
.PHONY: all $(PROBLEMS) cases test stress portability coverage bench lint clean FORCE
