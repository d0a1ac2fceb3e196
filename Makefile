export PATH := $(CURDIR)/.tools/go/bin:$(PATH):/usr/local/go/bin
# For every command alike, so that they share one build cache.
export GOFLAGS := -trimpath $(GOFLAGS)
# Through env, so that make looks for it on the PATH above.
GO := env go

PREFIX ?= /usr/local
LINTER_VERSION := v2.15.0
LINTER := .tools/golangci-lint-$(LINTER_VERSION)/golangci-lint
# Unoptimised, it builds a third sooner and runs about as fast.
LINTER_FLAGS := $(foreach host,github.com golang.org google.golang.org honnef.co,-gcflags='$(host)/...=-N -l -dwarf=false -c=1')

PUBLIC := ../shared/models
BUNNY := $(PUBLIC)/classic/stanford-bunny.obj
WORKLOADS := out/workloads
MODELS ?= $(PUBLIC)/classic/teapot.obj $(PUBLIC)/khronos/CesiumMilkTruck.glb $(addprefix $(WORKLOADS)/,scan.obj scan.ply scan.stl crowd.glb huge.ply)
VERSUS := scripts/setup bench && xvfb-run -a -s '-screen 0 1920x1080x24' $(GO) run ./tools/versus

.PHONY: build run test lint lint-shaders cross install uninstall dist promise docs clean \
	bench bench-orbit bench-inside bench-shadows bench-batch bench-raster bench-ray bench-drawing

build:
	@scripts/setup build
	$(GO) build -o bin/viewer ./cmd/viewer

run: build
	@if [ -n "$$DISPLAY" ] || [ "$$(uname)" = Darwin ]; then bin/viewer $(ARGS); else \
		mkdir -p out && bin/viewer render $(ARGS) -o out/demo.png && \
		echo "There is no display, so the picture is in $(CURDIR)/out/demo.png"; fi

test:
	@scripts/setup build test
	$(GO) test -vet=off ./...

lint: lint-shaders $(LINTER)
	@scripts/setup build
	@unformatted=$$(gofmt -l $$($(GO) list -f '{{.Dir}}' ./...)); [ -z "$$unformatted" ] || { echo "run gofmt on: $$unformatted"; exit 1; }
	$(GO) vet ./...
	$(LINTER) run

lint-shaders:
	@scripts/setup lint
	scripts/check-shaders

$(LINTER):
	@scripts/setup build
	GOBIN="$(CURDIR)/$(@D)" $(GO) install $(LINTER_FLAGS) github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)

# The command with no window and no OpenGL, which needs no C compiler.
cross:
	CGO_ENABLED=0 GOOS=darwin GOARCH=arm64 $(GO) build -o out/cross/darwin-arm64/ ./cmd/viewer
	CGO_ENABLED=0 GOOS=windows GOARCH=amd64 $(GO) build -o out/cross/windows-amd64/ ./cmd/viewer

install uninstall: build
	@scripts/package
	@DESTDIR="$(DESTDIR)" out/gnomon/install $(if $(filter uninstall,$@),--remove) "$(PREFIX)"

dist: build
	@scripts/package dist

# Adds new exported names and flags to the lists in api/.
promise:
	PROMISE=yes $(GO) test -count=1 -run Promised ./api ./cmd/viewer

docs: build
	$(GO) run ./tools/manual -viewer bin/viewer
	@scripts/setup test
	REDRAW=yes $(GO) test -count=1 -run WindowPicture ./tools/manual

bench: build $(filter $(WORKLOADS)/%,$(MODELS))
	$(VERSUS) $(MODELS)

bench-orbit: build $(WORKLOADS)/scan.ply $(WORKLOADS)/crowd.glb
	$(VERSUS) -race orbit -rounds 3 $(filter-out build,$^)

bench-inside: build $(WORKLOADS)/crowd.glb
	$(VERSUS) -race inside -rounds 1 $(filter-out build,$^)

bench-raster: build $(WORKLOADS)/scan.ply
	$(VERSUS) -race raster $(filter-out build,$^)

bench-shadows bench-ray: build
	$(VERSUS) -race $(@:bench-%=%) $(BUNNY)

bench-drawing: build
	$(VERSUS) -race drawing $(PUBLIC)/classic/fandisk.obj

bench-batch: build
	$(VERSUS) -race batch $(addprefix $(PUBLIC)/classic/,suzanne.obj spot.obj teapot.obj)

$(WORKLOADS)/%:
	@scripts/setup bench
	../shared/tools/make-workloads $(WORKLOADS) $(if $(filter huge%,$*),--huge)

clean:
	rm -rf bin out dist
