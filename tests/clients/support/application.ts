/** A credit application that passes every check. */
export const application = {
  loanType: 'consumer',
  loanAmount: 500_000,
  loanTerm: 24,
  loanPurpose: 'To repair the roof',
  firstName: 'Ada',
  lastName: 'Lovelace',
  birthDate: '1990-03-10',
  passport: { series: '1234', number: '123456', issuedOn: '2015-06-01' },
  inn: '123456789047',
  snils: '123-456-789 64',
  email: 'ada@example.com',
  phone: '+7 (900) 123-45-67',
  registrationAddress: { street: '1 Quay Road', postalCode: '101000', city: 'Moscow' },
  employmentStatus: 'retired',
  monthlyIncome: 100_000,
  agreeTerms: true,
};
