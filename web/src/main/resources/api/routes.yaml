# Each route under /api/v1, from which /openapi.json and /api-docs are made.
#   does, note     what it is for
#   who            staff (the default), writers, managers, admins, or anyone with a password
#   query          each parameter's meaning
#   sends, gives   a shape as in shapes.yaml, or a file's media type; "lists" gives pages of a shape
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

Studies:
  POST /studies: {does: Start a study, who: writers, sends: {projectId!: 1, +: $Draft}, status: 201, gives: $Revision}
  GET /studies: {does: Find studies, query: {q: words to look for}, lists: $StudyRow}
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
  GET /audit: {does: "Read the trail, oldest first", query: {studyId: only this study’s events}, lists: $Event}
  GET /audit/verify: {does: Verify the trail, gives: {intact!: true, events!: 120, (firstBreak): Event 7 was altered or removed.}}
