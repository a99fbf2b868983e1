paths: [system/setFieldsDict]
keys:
  defaultFieldValues: { type: list<any>, ignoredIn: org-14.., instead: This release takes defaultValues. }
  regions:
    {
      type: list<any>,
      requiredIn: com-..2206 org-..12,
      ignoredIn: org-14..,
      instead: This release takes zones.,
    }
  defaultValues: { type: dict, ignoredIn: com org-..12, instead: This release takes defaultFieldValues. }
  zones: { type: dict, ignoredIn: com org-..12, instead: This release takes regions. }
