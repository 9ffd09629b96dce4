packages:
  - connectors
  - demo
  - proxy
  - shared
  - web

# Many newest majors need Node 22. A wrong pick must fail at install, not on a server.
engineStrict: true
confirmModulesPurge: false

overrides:
  # Later versions of these need Node 22.
  light-my-request: 6.6.0
  content-disposition: 2.0.1
  xml2js>sax: ^1.4.1

packageExtensions:
  # It reads imports through the compiler's JavaScript API, which TypeScript 7 no longer has.
  dependency-cruiser:
    dependencies:
      typescript: ~5.9.3
