-- A roof and a truck have no fence. Only a new firm gets these words: one that has staff may have
-- approved the earlier ones, and changes its wording itself, with an audit event.
update wording_set
set details = replace(details::text, 'such as fencing', case details ->> 'name'
    when 'Rooftop' then 'such as locked access to the roof'
    else 'such as barriers and an attending operator' end)::jsonb
where details ->> 'name' in ('Rooftop', 'Truck') and not exists (select from staff);
