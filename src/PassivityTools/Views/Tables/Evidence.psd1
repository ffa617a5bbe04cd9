@{
    PassivityConfirmation = 'Name 18', 'Confirmed 9', 'Outcome 12', 'Reason 37'
    PassivityCheck        = 'Outcome 12', 'Residual 10 G3', 'Limit 10 G3', 'Claim 44'
}
