a leads_to b.
b leads_to c.
c leads_to d.
d leads_to e.
