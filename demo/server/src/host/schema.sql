-- Each `id` names one filling-in of a form, so a form that is sent twice makes one row.

create table if not exists registrations (
    id text primary key not null,
    email text unique not null,
    answers text not null
);

create table if not exists orders (
    id text primary key not null,
    answers text not null
);

create table if not exists applications (
    id text primary key not null,
    answers text not null
);

-- A file arrives with its step, and belongs to no application until that is sent.
create table if not exists files (
    receipt text primary key not null,
    application text references applications,
    received integer not null default (unixepoch()),
    name text not null,
    media_type text not null,
    content blob not null
);

create index if not exists files_by_application on files (application, received);
