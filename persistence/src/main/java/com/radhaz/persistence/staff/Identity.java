package com.radhaz.persistence.staff;

/**
 * A person as an OpenID provider vouches for them.
 *
 * @param verifiedEmail empty unless the provider says that it has verified one
 * @param fresh they proved who they are after Radhaz sent them there
 */
public record Identity(String issuer, String subject, String verifiedEmail, boolean fresh) {}
