package com.radhaz.web.access;

import static java.util.Objects.requireNonNull;

import com.radhaz.core.input.FieldReader;
import com.radhaz.persistence.firm.FirmDetails;
import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.staff.Passwords;
import com.radhaz.persistence.staff.Role;
import com.radhaz.persistence.staff.SignIns;
import com.radhaz.persistence.staff.StaffDetails;
import com.radhaz.persistence.staff.StaffRoster;
import com.radhaz.persistence.staff.TokenKind;
import com.radhaz.web.firm.SettingsPage;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.FormPage;
import com.radhaz.web.reply.Pages;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Signing in and out, and the first admin's setup. */
@Path("/")
public class SignInPages {
  @Inject Visit visit;
  @Inject Gate gate;
  @Inject SignIns signIns;
  @Inject FirmSettings firm;
  @Inject StaffRoster roster;

  @GET
  @Path("login")
  public Response login() {
    return loginPage(Form.of(Map.of("next", visit.query("next"))));
  }

  @POST
  @Path("login")
  public Response signIn() {
    String next = visit.field("next").matches("(/[\\w.-]+)+") ? visit.field("next") : "/";
    return Form.of(visit.fields()).attempt(() -> enter(next), this::loginPage);
  }

  @POST
  @Path("logout")
  public Response signOut(HttpHeaders headers) {
    signIns.signOut(requireNonNull(headers.getCookies().get(gate.signInCookie())).getValue());
    return withSignIn("/login", "");
  }

  @GET
  @Path("setup")
  public Response setup() {
    firm.requireSetupToken(visit.query("token"));
    return setupPage(Form.of(Map.of("token", visit.query("token"))));
  }

  @POST
  @Path("setup")
  public Response setUp() {
    return Form.of(visit.fields())
        .attempt(
            () -> {
              Map<String, String> fields = visit.fields("token", Passwords.FIELD);
              fields.merge("roles", Role.ADMIN.code(), (chosen, admin) -> chosen + "," + admin);
              FieldReader in = new FieldReader(fields);
              Optional<FirmDetails> details = in.attempt(FirmDetails::read);
              Optional<StaffDetails> admin = in.attempt(StaffDetails::read);
              in.finish();
              firm.setUp(
                  visit.field("token"),
                  details.orElseThrow(),
                  admin.orElseThrow(),
                  visit.field(Passwords.FIELD));
              return enter("/staff");
            },
            this::setupPage);
  }

  private Response enter(String next) {
    return withSignIn(
        next,
        signIns.signIn(visit.field("username"), visit.field(Passwords.FIELD), TokenKind.BROWSER));
  }

  private Response withSignIn(String next, String secret) {
    return Response.fromResponse(Pages.redirect(next))
        .header(HttpHeaders.SET_COOKIE, Gate.setCookie(gate.signInCookie(), secret))
        .build();
  }

  private Response loginPage(Form form) {
    Fieldset fields =
        Fieldset.of(
            "",
            Control.text(StaffDetails.USERNAME).wide(),
            Control.password("Password").wide(),
            Control.hidden("next"));
    String lead =
        roster.isEmpty()
            ? "Nobody has an account yet. Open the setup link that Radhaz printed when it started."
            : "Radiation hazard studies for satellite earth stations.";
    return new FormPage("Sign in", lead, "/login", "Sign in", List.of(fields)).render(form);
  }

  private Response setupPage(Form form) {
    Fieldset admin =
        Fieldset.of(
            "Your admin account",
            Control.text(StaffDetails.USERNAME),
            Control.text(StaffDetails.DISPLAY_NAME),
            Control.newPassword("Password"),
            Control.checks("roles", "Your other roles", List.of(Role.ENGINEER, Role.MANAGER)),
            Control.hidden("token"));
    return new FormPage(
            "Set up your firm",
            "You can change all of this later, except the username.",
            "/setup",
            "Set up",
            List.of(SettingsPage.letterhead(), admin))
        .render(form);
  }
}
