# For a page that is spread over several files.
edits:
  - { id: page-parts, title: Every file of this page has the same number of records, needs: the other files of this page, source: "Section B, Multi-File Tape" }
