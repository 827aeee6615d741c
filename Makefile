# Each target installs what it needs, then calls the ht1621 command or an npm script.
#
#   BOARD  a shipped profile, or the path of one     PANEL  a panel in place of the profile's
#   PORT   the board's port                          APP    your own program
#   OUT    where build or map writes                 VCD    a file for a trace of the bus
#   LISTEN the TCP port for serve and emulate        SMALL  1 for a small build
#   WEB    1 for demo or map in a browser            MODEL  the chip for map, such as HT1622

HT1621 = node board/bin.js
INSTALLED = node_modules/.package-lock.json

# Names such as PORT are common in the environment, so only those given to make count.
given = $(if $(filter command line,$(origin $1)),$($1))
option = $(if $(call given,$2),$1 "$($2)")
PROFILE = $(call option,--board,BOARD) $(call option,--panel,PANEL)
SMALL_BUILD = $(if $(call given,SMALL),--small)
IN_BROWSER = $(if $(call given,WEB),--web)
SERVE = $(PROFILE) $(call option,--listen,LISTEN) $(call option,--vcd,VCD)

.PHONY: demo build flash repl check map serve emulate test test-tools test-espruino test-releases bench soak mutants lint modules

demo: $(INSTALLED)
	@$(HT1621) demo $(call option,,APP) $(PROFILE) $(SMALL_BUILD) $(IN_BROWSER) $(call option,--vcd,VCD)

build: $(INSTALLED)
	@$(HT1621) build $(call option,,APP) $(PROFILE) $(SMALL_BUILD) $(call option,--out,OUT)

flash: $(INSTALLED)
	@$(HT1621) flash $(call option,,APP) $(PROFILE) $(SMALL_BUILD) $(call option,--port,PORT)

repl: $(INSTALLED)
	@$(HT1621) repl $(call option,--board,BOARD) $(call option,--port,PORT)

check: $(INSTALLED)
	@$(HT1621) check $(PROFILE) $(call option,--port,PORT)

map: $(INSTALLED)
	@$(HT1621) map $(call option,--board,BOARD) $(call option,--port,PORT) $(IN_BROWSER) $(call option,--out,OUT) $(call option,--model,MODEL)

serve: $(INSTALLED)
	@$(HT1621) serve $(SERVE)

emulate: $(INSTALLED)
	@$(HT1621) serve --emulated $(SERVE)

test test-tools test-releases soak mutants lint modules: $(INSTALLED)
	@npm run --silent $@

test-espruino bench: $(INSTALLED)
	@HT1621_BOARD="$(call given,BOARD)" npm run --silent $@

$(INSTALLED): package-lock.json
	npm ci --include=dev --no-audit --no-fund --loglevel=error
