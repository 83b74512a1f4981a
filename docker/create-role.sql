-- Radhaz's database, owned by a role that is no superuser. psql runs this as a superuser.
\getenv password RADHAZ_DB_PASSWORD
create role radhaz login password :'password';
create database radhaz owner radhaz encoding 'UTF8' template template0;
