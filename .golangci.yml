version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - gochecknoglobals
    - gocognit
    - intrange
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    depguard:
      rules:
        vmath:
          files: ["**/scene/vmath/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
        scene:
          files: ["**/scene/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/gnomon/gnomon/scene/vmath
          deny:
            - {pkg: os, desc: a scene does no I/O}
            - {pkg: io, desc: a scene does no I/O}
        shape:
          files: ["**/scene/shape/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/gnomon/gnomon/scene$
            - github.com/gnomon/gnomon/scene/vmath
            - github.com/gnomon/gnomon/internal/drawlist
            - github.com/gnomon/gnomon/internal/meshing
            - github.com/gnomon/gnomon/internal/octree
            - github.com/gnomon/gnomon/internal/polygon
            - github.com/gnomon/gnomon/internal/srgb
            - github.com/gnomon/gnomon/internal/topology
        load:
          files: ["**/scene/load/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/gnomon/gnomon/assets
            - github.com/gnomon/gnomon/scene$
            - github.com/gnomon/gnomon/scene/vmath
            - github.com/gnomon/gnomon/internal/diag
            - github.com/gnomon/gnomon/internal/format
            - github.com/gnomon/gnomon/internal/imagefile
            - github.com/gnomon/gnomon/internal/parallel
            - github.com/gnomon/gnomon/internal/setting
            - github.com/gnomon/gnomon/internal/style
        glutil:
          files: ["**/internal/glutil/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/go-gl
            - github.com/ebitengine/purego
        readers:
          files: ["**/internal/format/**", "!$test"]
          deny:
            - {pkg: github.com/gnomon/gnomon/scene/load, desc: it calls the readers}
            - {pkg: github.com/gnomon/gnomon/internal/stage, desc: readers make scenes and draw nothing}
            - {pkg: github.com/gnomon/gnomon/internal/layout, desc: readers make scenes and draw nothing}
        back-ends:
          files: ["**/renderer/**", "!$test"]
          deny:
            - {pkg: github.com/gnomon/gnomon/scene/load, desc: back ends read no files}
            - {pkg: github.com/gnomon/gnomon/internal/format, desc: back ends read no files}
            - {pkg: github.com/gnomon/gnomon/internal/ui, desc: the window lies above the back ends}
        no-gl:
          files: ["$all", "!**/renderer/*.go", "!**/internal/glutil/*.go", "!**/internal/app/*.go", "!**/internal/ui/paint/*.go", "!**/internal/bench/gl.go", "!**/internal/backend/gl.go", "!**/examples/**", "!$test"]
          deny:
            - {pkg: github.com/go-gl, desc: this must build without cgo}
            - {pkg: github.com/gnomon/gnomon/internal/glutil, desc: this must build without cgo}
            - {pkg: github.com/gnomon/gnomon/renderer$, desc: this must build without cgo}
        one-way:
          files: ["$all", "!**/cmd/**", "!**/renderer/**", "!**/examples/**", "!**/internal/app/*.go", "!**/internal/backend/*.go", "!**/internal/bench/*.go", "!**/internal/export/*.go", "!$test"]
          deny:
            - {pkg: github.com/gnomon/gnomon/renderer, desc: what back ends share knows none of them}
            - {pkg: github.com/gnomon/gnomon/internal/app, desc: only the command opens the window}
        no-network:
          files: ["$all", "!**/internal/testkit/**", "!$test"]
          deny:
            - {pkg: net$, desc: Gnomon never uses the network}
            - {pkg: net/http, desc: Gnomon never uses the network}
    gocognit:
      min-complexity: 30
    misspell:
      ignore-rules: [thumbnailers]
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: var-naming
        - name: receiver-naming
        - name: error-strings
        - name: indent-error-flow
        - name: superfluous-else
        - name: unreachable-code
        - name: unused-parameter
    staticcheck:
      dot-import-whitelist:
        - github.com/gnomon/gnomon/scene/vmath
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
