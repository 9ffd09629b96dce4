packages:
  - proxy
  - shared
  - web

# Many newest majors need Node 22. A wrong pick must fail at install, not on a server.
engineStrict: true
confirmModulesPurge: false

overrides:
  # Later versions of both need Node 22.
  light-my-request: 6.6.0
  content-disposition: 2.0.1
