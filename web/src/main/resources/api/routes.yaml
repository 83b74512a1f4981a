# Each route under /api/v1, from which /openapi.json and /api-docs are made.
#   does, note     what it is for
#   who            staff (the default), writers, managers, admins, or anyone with a password
#   query          each parameter's meaning
#   sends, gives   a shape as in shapes.yaml, or a file's media type; "lists" gives pages of a shape
#   uploads        a multipart form, in place of "sends"; a value that starts with @ is a file
#   status         by default 200, or 204 if it gives nothing

Tokens and your account:
  POST /tokens:
    does: Trade a password for a token
    note: Takes HTTP Basic. The body is optional; a token lasts 30 days unless you ask for 1 to 365.
    who: anyone
    sends: {name: Nightly import, days: 90}
    status: 201
    gives: {token!: 48 hexadecimal digits that are shown only once, +: $Token}
  GET /tokens: {does: List your tokens, lists: $Token}
  DELETE /tokens/{id}: {does: Revoke one of your tokens}
  GET /account: {does: See whose token this is, gives: {id!: 1, +: $User}}
  POST /account/password:
    does: Change your password
    note: It ends all your sign-ins and tokens, this one too.
    sends: {currentPassword!: the present password, password!: twelve characters or more}

Calculations:
  POST /analyses:
    does: Analyze a station
    note: Stores nothing. Findings of any severity still give 200.
    sends: $Station
    gives: $Analysis
  POST /rechecks:
    does: Re-check a filed study’s printed figures
    note: Stores nothing. Send each figure with the digits that were printed.
    sends: {station!: $Station, printed!: $Printed}
    gives: $Recheck
  POST /diffraction:
    does: Compute the true field at points
    note: At the first frequency, and no nearer than one diameter. It answers 429 while the server is busy with others.
    sends:
      station!: $Station
      edgeTaperDb: -10.0
      (cut): ~core.diffraction.Cut major
      points!: [{axialM!: 68.4, radialM!: 0.0}]
    gives: {mwPerCm2!: [2.2]}

Studies:
  POST /studies: {does: Start a study, who: writers, sends: {projectId!: 1, +: $Draft}, status: 201, gives: $Revision}
  GET /studies:
    does: Find studies
    note: With only q, the latest revision of each study; with a filter, every revision that matches.
    query:
      q: beginnings of words in the customer, project, title, site, antenna, call sign or file number
      state: a state, such as issued
      band: a band’s code
      exceeds: public or occupational
      from: changed on or after this day, such as 2026-01-05
      to: changed on or before this day
      engineerId: an author
      approverId: who approved it
      antennaId: the catalog antenna that it uses
      projectId: its project
      drifted: true for those that today’s method would compute differently
    lists: $StudyRow
  POST /studies/{id}/reissue:
    {does: Open the next revision, who: writers, sends: {reason!: Larger amplifier}, status: 201, gives: $Revision}
  GET /studies/{id}/revisions/{number}: {does: Read a revision, gives: $Revision}
  PUT /studies/{id}/revisions/{number}:
    does: Edit a draft
    note: It also takes a revision back as GET gave it.
    who: writers
    sends: {version!: 1, +: $Draft}
    gives: $Revision
  GET /studies/{id}/revisions/{number}/submissions/{count}: {does: Read what a submission froze, gives: $Submission}
  GET /studies/{id}/revisions/{number}/exhibit.pdf:
    {does: Download the exhibit, note: "The stored bytes once issued, and until then a draft.", gives: application/pdf}
  GET /studies/{id}/revisions/{number}/exhibit.docx:
    {does: Download it for Word, gives: application/vnd.openxmlformats-officedocument.wordprocessingml.document}
  GET /studies/{id}/revisions/{number}/sign.pdf: {does: Download the site’s sign, gives: application/pdf}

Workflow:
  POST /studies/{id}/revisions/{number}/submit:
    does: Submit a draft for review
    note: Each warning must be acknowledged. Any verb that is given a version is refused if the revision has changed since.
    who: writers
    sends: {acknowledged: [~core.finding.FindingCode DUTY_CYCLE_ASSUMED], (version): 1}
    gives: $Revision
  POST /studies/{id}/revisions/{number}/withdraw:
    {does: Take it back to draft, note: Only an author., who: writers, sends: {(version): 1}, gives: $Revision}
  POST /studies/{id}/revisions/{number}/return:
    {does: Return it to its author, note: Not an author., who: writers, sends: {reason!: The amplifier is 50 W., (version): 1}, gives: $Revision}
  POST /studies/{id}/revisions/{number}/review:
    {does: Mark it as reviewed, note: Not an author., who: writers, sends: {(version): 1}, gives: $Revision}
  POST /studies/{id}/revisions/{number}/approve:
    {does: Approve and sign it, note: Not an author., who: managers, sends: {password!: your own password, (version): 1}, gives: $Revision}
  POST /studies/{id}/revisions/{number}/issue: {does: Issue the exhibit, who: writers, sends: {(version): 1}, gives: $Revision}
  POST /studies/{id}/revisions/{number}/void:
    {does: Void it, who: managers, sends: {reason!: Filed in error, (version): 1}, gives: $Revision}

Review and evidence:
  GET /queue:
    does: List what is submitted and not yet issued, oldest first
    lists: {study!: $StudyRow, submittedAt!: 2026-01-05T14:30:00Z, assignee!: New Engineer, dueOn: 2026-01-09, warnings!: 0, openComments!: 1}
  GET /notices:
    does: List your notices
    lists: {studyId!: 1, revision!: 1, at!: 2026-01-05T14:30:00Z, message!: A colleague returned RH-00001 revision 1, unread!: true}
  GET /comparison:
    does: Compare two revisions or submissions
    query:
      from: 12-2 is revision 2 of study 12, 12-2-1 its first submission, and 12-2-today what today’s method makes of it
      to: the same, for the later side
    gives: {verdicts!: [$Difference], inputs!: [$Difference], results!: [$Difference], wording!: [$Difference]}
  GET /studies/{id}/revisions/{number}/assignment: {does: See its reviewer and due date, gives: $Assignment}
  PUT /studies/{id}/revisions/{number}/assignment: {does: Assign it, who: writers, sends: $Assignment, gives: $Assignment}
  GET /studies/{id}/revisions/{number}/comments: {does: List its comments, lists: $Comment}
  POST /studies/{id}/revisions/{number}/comments:
    does: Comment on it
    note: An open comment blocks approval.
    who: writers
    sends: {topic: Line loss, text!: Please cite the survey.}
    status: 201
    gives: $Comment
  POST /studies/{id}/revisions/{number}/comments/{comment}/answer:
    {does: Answer a comment, who: writers, sends: {text!: From the site survey.}, gives: $Comment}
  POST /studies/{id}/revisions/{number}/comments/{comment}/resolve:
    {does: Resolve a comment, note: "Not an author, unless the comment is their own.", who: writers, gives: $Comment}
  POST /studies/{id}/revisions/{number}/attachments:
    does: Attach a file to a draft
    who: writers
    uploads: {file!: "@email.txt", description: The customer’s email}
    status: 201
    gives: $Evidence
  GET /studies/{id}/revisions/{number}/attachments/{sha256}: {does: Download an attachment, gives: application/octet-stream}
  DELETE /studies/{id}/revisions/{number}/attachments/{sha256}: {does: Remove an attachment, who: writers, gives: $Evidence}
  PUT /studies/{id}/revisions/{number}/acceptance:
    does: Record who at the licensee accepted the measures
    note: With neither field, it takes the record away.
    who: writers
    sends: {acceptedBy: Site manager, acceptedOn: 2026-01-05}
    gives: $Evidence

Filings:
  GET /studies/{id}/revisions/{number}/filing: {does: See where it was filed, gives: $Filing}
  PUT /studies/{id}/revisions/{number}/filing: {does: Record where it was filed, who: writers, sends: $Filing, gives: $Filing}
  GET /studies/{id}/current:
    does: Find the revision that was current on a day
    query: {"on": "the day, such as 2026-01-05; required"}
    gives: {revision!: 1, from!: 2026-01-05T14:30:00Z, until: 2026-06-01T09:00:00Z}
  GET /exhibits/{sha256}:
    does: Ask whether a PDF is ours, and still current
    gives: {sha256!: 64 hexadecimal digits, ours!: true, current!: true, studyId: 1, revision: 1, state: ~persistence.study.State issued, (archivedId): 1}
  POST /archive:
    does: Archive a filing from before Radhaz
    who: writers
    uploads: {pdf!: "@filing.pdf", projectId!: 1, title!: Exampleton uplink of 2015, +: $Filing}
    status: 201
    gives: $Archived
  GET /archive:
    does: List archived filings
    query: {q: "words to look for, in the PDFs too", needsCorrection: true for only those that do}
    lists:
      id!: 1
      title!: Exampleton uplink of 2015
      customer!: Example Teleport
      projectNumber!: P-101
      filing!: $Filing
      standing!: ~core.recheck.Standing reproduces
      correction: ~persistence.study.State draft
  GET /archive/{id}: {does: Read one with its re-check, gives: $Archived}
  PUT /archive/{id}:
    does: Enter its inputs and printed figures
    who: writers
    sends: {version!: 1, projectId!: 1, title!: Exampleton uplink of 2015, +: $Filing, station: $Station, printed: $Printed}
    gives: $Archived
  GET /archive/{id}/original.pdf: {does: Download its PDF, gives: application/octet-stream}
  POST /archive/{id}/correct: {does: Start the corrected study, who: writers, status: 201, gives: {studyId!: 2}}

Sites:
  POST /sites:
    does: Add a site
    note: Each antenna has an azimuth and elevation, or satellites, or an arc. A study stands on one active site only.
    who: writers
    sends: $Site
    status: 201
    gives: $StoredSite
  GET /sites: {does: List sites, query: {q: part of a name}, lists: $StoredSite}
  GET /sites/{id}: {does: Read a site, gives: $StoredSite}
  PUT /sites/{id}: {does: Replace a site, who: writers, sends: {version!: 1, +: $Site}, gives: $StoredSite}
  GET /sites/{id}/map:
    does: Compute its exposure map
    query: {planHeightM: the plan’s height above the ground or roof, side: the antenna that the side view goes through}
    gives: {+: $SiteReport, worthReissuing!: [$Source]}
  GET /sites/{id}/site.kml:
    {does: Download its areas as KML, query: {planHeightM: as for the map}, gives: application/vnd.google-earth.kml+xml}
  GET /sites/{id}/site.geojson: {does: Download them as GeoJSON, query: {planHeightM: as for the map}, gives: application/geo+json}
  GET /studies/{id}/revisions/{number}/appendices:
    does: Read a revision’s diffraction check and site map
    gives:
      diffraction: {edgeTaperDb!: -10.0, frequencies!: [], advice!: [], axis!: [{axialM!: 68.4, radialM!: 0.0, mwPerCm2!: 2.2}], maps!: {}}
      site: $SiteReport
      problems!: []
      siteChanges!: []
  GET /studies/{id}/revisions/{number}/site.kml:
    {does: Download a revision’s site as KML, note: Only if its exhibit has the site map., gives: application/vnd.google-earth.kml+xml}
  GET /studies/{id}/revisions/{number}/site.geojson:
    {does: Download it as GeoJSON, note: Only if its exhibit has the site map., gives: application/geo+json}

Customers and projects:
  POST /customers: {does: Add a customer, who: writers, sends: $Customer, status: 201, gives: $StoredCustomer}
  GET /customers: {does: List customers, query: {q: part of a name}, lists: $StoredCustomer}
  GET /customers/{id}: {does: Read a customer, gives: $StoredCustomer}
  PUT /customers/{id}: {does: Replace a customer, who: writers, sends: {version!: 1, +: $Customer}, gives: $StoredCustomer}
  POST /projects: {does: Add a project, who: writers, sends: $Project, status: 201, gives: $StoredProject}
  GET /projects: {does: List projects, query: {q: part of a name}, lists: $StoredProject}
  GET /projects/{id}: {does: Read a project, gives: $StoredProject}
  PUT /projects/{id}: {does: Replace a project, who: writers, sends: {version!: 1, +: $Project}, gives: $StoredProject}

Antennas:
  POST /antennas: {does: Add an antenna, who: writers, sends: $Antenna, status: 201, gives: $StoredAntenna}
  GET /antennas: {does: List antennas, query: {q: part of a name}, lists: $StoredAntenna}
  GET /antennas/{id}: {does: Read an antenna, gives: $StoredAntenna}
  PUT /antennas/{id}: {does: Replace an antenna, who: writers, sends: {version!: 1, +: $Antenna}, gives: $StoredAntenna}
  GET /antennas/{id}/gain:
    does: Get its gain at a frequency
    note: Interpolated between two listed frequencies of one band, and 422 outside them.
    query: {frequencyGHz: required}
    gives:
      frequencyGHz!: 14.25
      gainDbi!: 49.2
      interpolated!: true
      below: {frequencyGHz!: 14.0, gainDbi!: 49.05}
      above: {frequencyGHz!: 14.5, gainDbi!: 49.35}
  GET /antennas/{id}/versions:
    does: List its versions, newest first
    lists: {version!: 1, at!: 2026-01-05T14:30:00Z, actor!: new.engineer, reason!: "", details!: $Antenna}
  PUT /antennas/{id}/datasheet:
    does: Attach its datasheet
    note: An empty body removes it.
    who: writers
    query: {fileName: the name to keep, version: the antenna’s version that you read}
    sends: "*/*"
    gives: $StoredAntenna
  GET /antennas/{id}/datasheet: {does: Download its datasheet, query: {version: an earlier version}, gives: application/octet-stream}
  GET /antennas/corrections:
    does: List the studies that use figures since corrected
    query: {antennaId: only this antenna’s}
    lists:
      studyId!: 3
      number!: 1
      version!: 2
      state!: ~persistence.study.State issued
      title!: Exampleton 2.4 m uplink
      antennaId!: 1
      figures!: [{label!: Diameter, used!: 2.4 m, now!: 1.8 m}]
      questions!: []
      verdictsChange: true
      effect: {verdicts!: ["Reflector surface, occupational: complies → exceeds"], others!: []}
  POST /studies/{id}/revisions/{number}/catalog:
    does: Take a correction into a draft
    who: writers
    sends: {version!: 2, antennaVersion!: 3}
    gives: {studyId!: 3, number!: 1, version!: 3}

Spreadsheets:
  POST /{kind:antennas|customers|projects|stations}/import:
    does: Import a CSV or XLSX file
    note: The body is the file’s bytes, whatever the content type. All of it is imported, or nothing; stations become draft studies.
    who: writers
    query:
      preview: true to store nothing, and see what would happen
      projectId: for stations, the project of every row
      addProjects: for stations, true to add the customers and projects that the rows name and that are not on file
      sheet: which sheet of a workbook
      headerRow: the row that has the headings
      column.C: what column C holds, or ignore; likewise for other letters
      unit.C: the unit of column C
      fileName: the name for the audit trail
    sends: "*/*"
    gives:
      created!: 1
      updated!: 0
      unchanged!: 0
      refused!: 0
      ignoredColumns!: []
      items!:
        - row!: 2
          outcome!: created
          name!: Generic 1.2 m
          id: 7
          details!: []
          (verdicts):
            public!: ~core.limits.Verdict exceeds
            occupational!: ~core.limits.Verdict complies
            safeDistanceM!: {public!: 12.5, occupational!: 0.0}
            findings!: [$Finding]
      (errors): [{field!: "row 3, column C (Diameter (m))", message!: “abc” is not a number.}]
  GET /templates/{kind:antennas|customers|projects|stations}.{format:csv|xlsx}: {does: Download an import’s template, gives: "*/*"}
  GET /{kind:antennas|customers|projects|studies}.{format:csv|xlsx}:
    {does: Export a list as a sheet that imports again, query: {q: as for the list}, gives: "*/*"}
  GET /studies/{id}/revisions/{number}/workbook.xlsx:
    {does: Download a study as live formulas, gives: application/vnd.openxmlformats-officedocument.spreadsheetml.sheet}

The firm:
  POST /users: {does: Add a user, who: admins, sends: {+: $User, password!: twelve characters or more}, status: 201, gives: $StoredUser}
  GET /users: {does: List users, query: {q: part of a name}, lists: $StoredUser}
  GET /users/{id}: {does: Read a user, gives: $StoredUser}
  PUT /users/{id}: {does: Replace a user, who: admins, sends: {version!: 1, +: $User, (password): a new password}, gives: $StoredUser}
  POST /wording: {does: Add a set of wording, who: managers, sends: $Wording, status: 201, gives: $StoredWording}
  GET /wording: {does: List sets of wording, query: {q: part of a name}, lists: $StoredWording}
  GET /wording/{id}: {does: Read a set of wording, gives: $StoredWording}
  PUT /wording/{id}: {does: Replace a set of wording, who: managers, sends: {version!: 1, +: $Wording}, gives: $StoredWording}
  GET /settings: {does: Read the settings, gives: $Settings}
  PUT /settings: {does: Replace the settings, who: admins, sends: $Settings, gives: $Settings}
  PUT /settings/logo: {does: Replace the logo, note: "PNG or JPEG, up to 2 MB.", who: admins, sends: image/*}
  GET /settings/logo: {does: Download the logo, gives: image/png}
  DELETE /settings/logo: {does: Remove the logo, who: admins}

Audit:
  GET /audit:
    does: Read the trail, oldest first
    query:
      studyId: only this study’s events
      actor: a username
      action: an action’s code
      from: on or after this day, such as 2026-01-05
      to: on or before this day
    lists: $Event
  GET /audit.csv: {does: Export the trail, note: It takes the filters of GET /audit., gives: text/csv}
  GET /audit/verify:
    does: Verify the trail
    query: {checkpoint: one that you saved earlier}
    gives: {intact!: true, events!: 120, (firstBreak): Event 7 was altered or removed.}
  GET /audit/checkpoint: {does: Take a checkpoint to keep outside Radhaz, gives: {checkpoint!: the last event’s number and hash}}
  GET /studies/{id}/evidence.zip: {does: Download a study’s evidence pack, gives: application/zip}
