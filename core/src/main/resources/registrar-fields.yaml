# The widths in bytes of JR/T 0017's fields, for files 04 to 07. C is text, and N a number with its implied decimals.
all:
  C1: >-
    acceptmethod accountstatus allowbreachredempt announcflag businessfinishflag collectfeetype convertstatus
    defdividendmethod detailflag dividendtype feecalculator forceredemptiontype fromtaflag frozencause frozenmethod
    funddayincomeflag fundincomeflag fundstatus fundyearincomerateflag individualorinstitution issuetypebyindi
    issuetypebyinst largebuyflag largeredemptionflag netvaluetype newincomeflag periodicstatus periodsubtimeunit
    rationtype redemptioninadvanceflag redemptionreason shareclass sharesadjustmentflag sourcetype substype
    takeincomeflag targetsharetype transferagencystatus transferdirection undistributemonetaryincomeflag wholeflag
    yieldflag
  C2: >-
    capitalmode detailcapticalmode fundtype registrarcode targetregistrarcode
  C3: >-
    businesscode currencytype custodiancode fundmanagercode fundsponsor salespromotion sidebagflag transferreason
  C4: >-
    regioncode returncode targetregioncode
  C5: >-
    serialnoofperiodicsubs varietycodeofperiodicsubs
  C6: >-
    codeoftargetfund combinenum fundcode mainfundcode transactiontime
  C8: >-
    alternationdate begindateofperiodicsubs dateofperiodicsubs dividentdate downloaddate enddateofperiodicsubs
    freezingdeadline futuresubscribedate ipoenddate ipostartdate nexttradedate nexttradeenddate originalappdate
    originalcfmdate originalsubsdate redemptiondateinadvance registrationdate shareregisterdate tradingmethod
    transactioncfmdate transactiondate transferdatethroughclearingagency updatedate xrdate
  C9: >-
    branchcode distributorcode netno targetbranchcode targetdistributorcode
  C12: >-
    broker customerno taaccountid targettaaccountid
  C17: >-
    targettransactionaccountid transactionaccountid
  C19: >-
    depositacct
  C20: >-
    generaltaserialno originalserialno rationprotocolno taserialno
  C24: >-
    appsheetserialno originalappsheetno
  C30: >-
    fundservertel fundtypename
  C40: >-
    fundinternetaddress fundmanagername fundname purposeofpesubs registrarname
  C60: >-
    errordetail specification
  N2.0: >-
    senddayofperiodicsubs validperiod
  N5.0: >-
    frequencyofpesubs
  N5.4: >-
    backenloaddiscount discountrateofcommission
  N7.2: >-
    valueline
  N7.4: >-
    accumulativenav facevalue guaranteednav managerrealratio nav targetfundprice targetnav tradingprice
  N8.5: >-
    fundincome fundyearincomerate salepercent totaldivident yield
  N9.8: >-
    ratefee
  N10.0: >-
    drawbonusunit
  N10.2: >-
    agencyfee charge interest minfee otherfee1 totaltransfee transferfee
  N16.2: >-
    achievementcompen achievementpay amountofperiodicsubs applicationamount applicationvol availablevol
    basisforcalculatingdividend batchnumofpesubs breachfee breachfeebacktofund cfmvoloftargetfund changeagencyfee
    changefee confirmedamount confirmedvol dividendamount dividendperunit dividendratio frozenbalance
    frozensharesforreinvest funddayincome fundsize fundvolbalance guaranteedamount indiappsubsamount indiappsubsvol
    indidaymaxsumbuy indidaymaxsumredeem indimaxpurchase indimaxredeem instappsubsamnt instappsubsvol
    instdaymaxsumbuy instdaymaxsumredeem instmaxpurchase instmaxredeem interesttax maxredemptionvol
    maxsubsamountbyindi maxsubsamountbyinst maxsubsvolbyindi maxsubsvolbyinst minaccountbalance minamountbyinst
    minappbidsamountbyindi minappbidsamountbyinst minbidsamountbyindi minbidsamountbyinst mininterconvertvol
    minredemptionvol minsubsamountbyindi minsubsvolbyindi minvolbyinst newincome otherfee2 punishfee raiseinterest
    recuperateagencyfee recuperatefee refundamount stampduty tax totalbackendload totalbackendloadvol totalfrozenvol
    totalfundvol totalvolofdistributorinta undistributemonetaryincome unitsubsamountbyindi unitsubsamountbyinst
    unitsubsvolbyindi unitsubsvolbyinst volofdividendforreinvestment volumebyinterest
# What version 22 widened.
widened:
  C18: >-
    custodiancode fundmanagercode fundsponsor registrarcode targetregistrarcode
  C40: >-
    depositacct fundservertel
  C100: >-
    fundmanagername registrarname
  C200: >-
    fundinternetaddress fundname
  N16.2: >-
    agencyfee charge interest minfee otherfee1 totaltransfee transferfee
  N16.8: >-
    accumulativenav facevalue guaranteednav nav salepercent targetfundprice targetnav totaldivident tradingprice
